# What becomes of a table's attributes when it is joined, subsetted or changed.

x <- as.vector(airquality$Wind)
types <- c("cumulant", "central", "factorial", "standardised")
notes <- function(table) grep("^(Type|No std)", capture.output(print(table)), value = TRUE)

drawn <- function(table) {
  pdf(NULL)
  on.exit(dev.off())
  as.list(plot(table))[c("order", "estimate", "std.error")]
}

quantile_or_refusal <- function(table) tryCatch(qCornishFisher(0.9, table), condition = conditionMessage)

test_that("a type is never inferred from the numbers", {
  zeros <- kStats(c(rep(0, 10), precip[1:10]), by = rep(1:2, each = 10))
  expect_false(any(grepl("Type", notes(zeros))))
  expect_warning(shown <- drawn(zeros), "leaves out \"1\" [(]the data have no positive variance")
  expect_equal(shown, drawn(kStats(precip[1:10])))

  scaled <- lapply(iris[1:4], function(v) c(scale(v)))
  joined <- expect_silent(purrr::map_dfr(scaled, kStats, se = FALSE, .id = "v"))
  expect_equal(expect_silent(drawn(joined))$estimate, c(sapply(unname(scaled), function(v) c(nKS(3, v), nKS(4, v)))))

  centred <- kStats(x, se = FALSE)
  centred$estimate[1] <- 0
  expect_identical(expect_silent(qCornishFisher(0.05, centred)), qCornishFisher(0.05, centred$estimate))
})

test_that("a table whose columns were overwritten is read as it stands, without a warning", {
  k <- kStats(x)
  expect_equal(expect_silent(drawn(round(k, 3))), drawn(k), tolerance = 1e-3)
  expect_identical(expect_silent(drawn(round(kStats(x / 1000), 3)))$estimate, c(0, 0))
  wider <- dplyr::mutate(k, std.error = 1.96 * std.error)
  expect_equal(expect_silent(drawn(wider))$std.error, 1.96 * drawn(k)$std.error)
})

test_that("a table keeps no copy of its numbers", {
  many <- kStats(seq_len(400000)^2, by = rep(1:50000, 8))
  expect_setequal(names(attributes(many)), c("names", "row.names", "class"))
  for (few in list(many[many$group == 1, ], dplyr::filter(many, group == 1))) {
    expect_lt(length(serialize(few, NULL)), 500)
  }
  mixed <- rbind(many, kStats(x, by = rep(0L, 153), type = "central"))
  for (few in list(mixed[mixed$group < 2, ], dplyr::filter(mixed, group < 2))) {
    expect_lt(length(serialize(few, NULL)), 1500)
  }
})

test_that("rbind of a table's parts gives the table", {
  for (whole in list(kStats(x, 8), kStats(faithful, se = "normal"), kStats(kSums(faithful), type = "central"))) {
    expect_true(all.equal(rbind(whole[1:4, ], whole[5:8, ]), whole))
  }
})

# Each joins two tables of four rows, and gives back the rows of the second in a kStats table.
second_of <- list(
  rbind = function(a, b) rbind(a, b)[5:8, ],
  rbind.data.frame = function(a, b) rbind.data.frame(a, b)[5:8, ],
  filter = function(a, b) dplyr::filter(dplyr::bind_rows(a = a, b = b, .id = "v"), v == "b"),
  subset = function(a, b) subset(dplyr::bind_rows(a = a, b = b, .id = "v"), v == "b", -v),
  slice = function(a, b) dplyr::slice(rbind.data.frame(a, b), 5:8),
  list_rbind = function(a, b) purrr::list_rbind(list(a, b))[5:8, ]
)

test_that("like tables join quietly, and each sample is plotted on its own scale", {
  for (type in types) {
    b <- kStats(10 * x, type = type)
    for (join in names(second_of)) {
      rows <- expect_silent(second_of[[join]](kStats(x, type = type), b))
      expect_equal(expect_silent(drawn(rows)), drawn(b), info = join)
      expect_identical(notes(rows), notes(b), info = join)
      expect_identical(quantile_or_refusal(rows), quantile_or_refusal(b), info = join)
    }
  }
  both <- dplyr::bind_rows(a = kStats(x), b = kStats(10 * x), .id = "v")
  expect_equal(drawn(both)$estimate, rep(c(nKS(3, x), nKS(4, x)) / sd(x)^(3:4), 2))
  expect_equal(drawn(dplyr::mutate(kStats(x), estimate = 10^order * estimate))$estimate, drawn(kStats(x))$estimate)
})

test_that("the scale and the size of one sample are never used for another", {
  for (join in second_of[-1]) expect_warning(drawn(join(kStats(x), kStats(10 * x))[3:4, ]), "row of order 2")
  for (join in second_of) expect_length(notes(join(kStats(c(1, 2)), kStats(c(1:20, NA)))), 0)
})

test_that("each row keeps its sample's scale through rbind, and through what is done to the result", {
  both <- rbind(kStats(x), kStats(rivers))
  parts <- list(
    both[7:8, ], both[c(2, 7, 8), ], both[-(1:5), ][-1, ], rbind(both, kStats(x))[7:8, ], dplyr::slice(both, 7:8),
    tidyr::drop_na(both[c(NA, 1:8), ])[7:8, ], dplyr::bind_rows(kStats(rivers), kStats(x))[3:4, ]
  )
  for (part in parts) expect_equal(expect_silent(drawn(part))$estimate, sapply(3:4, nKS, rivers) / sd(rivers)^(3:4))
})

test_that("rows that were taken out of a join equal their table, and other rows do not", {
  k <- kStats(x)
  for (join in c(rbind, dplyr::bind_rows)) expect_true(all.equal(join(k, kStats(rivers))[1:4, ], k))
  expect_true(all.equal(rbind(k, kStats(rivers)), dplyr::bind_rows(k, kStats(rivers))))
  expect_false(isTRUE(all.equal(rbind(kStats(rivers), k)[1:4, ], k)))
  expect_false(isTRUE(all.equal(structure(k, type = "central"), k)))
  expect_false(isTRUE(all.equal(structure(k, observations = 7), k)))
})

test_that("a table that cannot be drawn from its columns is plotted as a data frame", {
  picture <- function(table, ...) {
    file <- tempfile()
    pdf(file, compress = FALSE)
    plot(table, ...)
    dev.off()
    grep("Date", readLines(file, warn = FALSE), value = TRUE, invert = TRUE, useBytes = TRUE)
  }
  joined <- purrr::list_rbind(list(kStats(x), kStats(rivers)))
  for (columns in list(1:2, 2:3, 2)) {
    part <- joined[columns]
    expect_identical(expect_silent(picture(part, xlab = "a")), picture(as.data.frame(part), xlab = "a"))
  }
  expect_warning(whole <- picture(joined), "several samples")
  expect_identical(whole, picture(as.data.frame(joined)))
})

test_that("a join that only adds columns leaves the table's type alone", {
  k <- kStats(x)
  other <- kStats(x, 5, type = "standardised")
  for (join in c(dplyr::full_join, dplyr::right_join, dplyr::left_join)) {
    renamed <- expect_silent(join(k, dplyr::select(other, order, skew = estimate), by = "order"))
    suffixed <- expect_silent(join(k, other, by = "order", suffix = c("", ".other")))
    for (joined in list(renamed, suffixed)) {
      expect_equal(expect_silent(drawn(joined)), drawn(k))
      expect_identical(quantile_or_refusal(joined[1:4, ]), qCornishFisher(0.9, k))
    }
  }
})

test_that("a lone sample keeps its scale when its row of order 2 is dropped", {
  table <- kStats(x, 6)
  high <- list(
    table[3:6, ], table[3:6, 1:3], subset(table, order > 2), rbind(table[3:4, ], table[5:6, ]),
    dplyr::filter(dplyr::mutate(table, z = estimate / std.error), order > 2)
  )
  for (rows in high) expect_equal(expect_silent(drawn(rows)), drawn(table))
})

test_that("a join of unlike tables through dplyr, purrr or tidyr warns once", {
  joins <- list(
    dplyr::bind_rows, purrr::list_rbind, function(tables) purrr::map_dfr(tables, identity),
    function(tables) tidyr::unnest(dplyr::tibble(k = tables), k)
  )
  unlike <- list("the type" = kStats(x, type = "factorial"), "the kind" = kStats(x, se = "normal"))
  for (join in joins) {
    # Tables that differ only in the order of their sums cannot be misread, and no false reason is printed for them.
    expect_length(notes(expect_silent(join(list(kStats(faithful), kStats(kSums(faithful)))))[9:16, ]), 0)
    for (fact in names(unlike)) {
      tables <- list(kStats(x), kStats(2 * x), unlike[[fact]], kStats(x), unlike[[fact]])
      for (sequence in list(tables, rev(tables))) {
        warnings <- capture_warnings(join(sequence))
        expect_length(warnings, 1)
        expect_match(warnings, paste0("differ in ", fact, ".*rbind"))
      }
    }
  }
  by_all <- function(join) function(a, b) join(a, b, by = names(a))
  expect_silent(dplyr::full_join(kStats(x), unlike[[1]], by = "order"))
  outer_joins <- lapply(c(dplyr::full_join, dplyr::right_join), by_all)
  for (join in c(dplyr::rows_append, dplyr::union_all, dplyr::union, outer_joins)) {
    expect_length(capture_warnings(join(kStats(x), unlike[[1]])), 1)
    expect_silent(join(unlike[[1]], unlike[[1]]))
  }
  expect_silent(dplyr::bind_cols(kStats(x), unlike[[1]], .name_repair = "minimal"))
})

# Each takes the rows of the variable "waiting" from a table of eight rows, of which they are the last four.
cuts <- list(
  function(k) k[5:8, ],
  function(k) k[-(1:4), 2:4],
  function(k) k[c("5", "6", "7", "8"), ],
  function(k) k[-1][5:8, ],
  function(k) k[8:1, ][4:1, ],
  function(k) `row.names<-`(k[8:1, ], NULL)[4:1, ],
  function(k) na.omit(k[c(NA, 5:8), ]),
  function(k) tail(k, 4),
  function(k) split(k, k$variable)$waiting,
  function(k) rbind(k[1, ], k)[6:9, ],
  function(k) unserialize(serialize(k, NULL))[5:8, ],
  function(k) dplyr::filter(dplyr::mutate(k, z = 1), variable == "waiting"),
  function(k) dplyr::arrange(k, dplyr::desc(variable))[1:4, ],
  function(k) data.table::setorderv(data.table::copy(k), "variable", -1)[1:4, ]
)

test_that("a mixed rbind can be cut back into its parts", {
  tables <- c(lapply(types, function(type) kStats(faithful, type = type)), list(kStats(faithful, se = "normal")))
  for (first in tables[1:2]) {
    for (second in tables) {
      part <- second[5:8, ]
      for (cut in cuts) {
        rows <- cut(rbind(first[1:4, ], part))
        info <- deparse1(cut)
        expect_identical(notes(rows), notes(part), info = info)
        expect_identical(quantile_or_refusal(rows), quantile_or_refusal(part), info = info)
      }
    }
  }
  mixed <- rbind(tables[[1]][1:4, ], tables[[3]][5:8, ])
  expect_match(notes(mixed), "^Type: cumulant in 4 rows, factorial in 4 rows")
  expect_error(drawn(mixed), "different types")
  expect_identical(drawn(mixed[5:8, ]), drawn(tables[[3]][5:8, ]))
})

test_that("the index of a mixed table is evaluated once", {
  calls <- 0
  index <- function() calls <<- calls + 1
  expect_identical(rbind(kStats(x), kStats(x, type = "central"))[index(), ]$order, 1L)
  expect_identical(calls, 1)
})

test_that("the rows of a mixed rbind keep their types through drop_na, nest and joins", {
  orders <- data.frame(order = 4:1, z = 1)
  habits <- list(
    function(k) tidyr::drop_na(k[c(1:8, NA), ]), function(k) vctrs::vec_slice(k, c(5:8, 1:4))[c(5:8, 1:4), ],
    function(k) dplyr::left_join(k, orders, by = "order"), function(k) dplyr::bind_rows(k, k),
    function(k) dplyr::inner_join(k[c(1:8, 1), ], orders, by = "order"),
    function(k) do.call(rbind, tidyr::nest(dplyr::mutate(k, id = rep(1:2, each = 4)), data = -id)$data)
  )
  for (type in types[-1]) {
    for (habit in habits) {
      table <- habit(rbind(kStats(x, type = type), kStats(x)))
      expect_identical(quantile_or_refusal(table[5:8, ]), qCornishFisher(0.9, kStats(x)))
      expect_match(quantile_or_refusal(table[1:4, ]), paste0("must hold cumulants.*", type))
      expect_equal(expect_silent(drawn(table[1:4, ])), drawn(kStats(x, type = type)))
    }
  }
})

test_that("rows whose type is not known are used, with a warning", {
  joins <- list(
    dplyr::bind_rows, dplyr::rows_append, dplyr::union_all, function(...) purrr::list_rbind(list(...)),
    function(a, b) dplyr::bind_rows(a[0, ], dplyr::bind_rows(a, b)),
    function(a, b) rbind(a[1:3, ], list(4, 1, 1), b)
  )
  for (join in joins) {
    for (pair in list(c("cumulant", "central"), c("cumulant", "factorial"), c("factorial", "cumulant"))) {
      second <- kStats(x, type = pair[2])
      rows <- suppressWarnings(join(kStats(x, type = pair[1]), second))[5:8, ]
      expect_warning(density <- dEdgeworth(10, rows), "type is not known")
      expect_identical(density, dEdgeworth(10, second$estimate))
      expect_warning(shown <- drawn(rows), "type is not known")
      expect_equal(shown, drawn(second))
    }
  }
  joined <- suppressWarnings(dplyr::bind_rows(kStats(x), kStats(x, type = "central")))
  expect_output(print(joined), "The type of 4 rows is not known")
  expect_identical(quantile_or_refusal(joined[1:4, ]), qCornishFisher(0.9, kStats(x)))
})

test_that("an earlier join of unlike tables casts no doubt on a later one", {
  central <- kStats(x, type = "central")
  suppressWarnings(purrr::list_rbind(list(central, kStats(x))))
  expect_silent(drawn(dplyr::bind_rows(central, central)[5:8, ]))
})

test_that("merge and rbindlist give plain tables, which claim no type", {
  a <- kStats(x, type = "central")
  joins <- list(
    merge(a, kStats(x), by = "order"), merge(a, kStats(x), all = TRUE), data.table::rbindlist(list(a, kStats(x)))
  )
  for (joined in joins) {
    expect_length(notes(joined), 0)
    expect_error(qCornishFisher(0.9, joined), "another data frame")
  }
})

test_that("the reason for a missing standard error follows its row", {
  groups <- kStats(c(1, 2, 1:20, NA), by = rep(1:2, c(2, 21)))
  data.table::setorderv(groups, "group", -1)
  expect_match(notes(groups[groups$group == 2, ]), "in 4 rows: the data hold missing")
  expect_match(notes(groups[groups$group == 1, ]), "in 3 rows: too few data")
  mixed <- rbind(kStats(kSums(faithful)), kStats(data.frame(a = c(0, 0, 1, 1), b = 1), 2))
  expect_match(notes(mixed[1:8, ]), "in 4 rows: the order of the sums is too low")
  expect_match(notes(mixed[9:12, ]), "in 1 row: the unbiased estimate of the sampling variance is negative")
  expect_length(notes(dplyr::bind_rows(kStats(faithful), kStats(trees, se = FALSE))), 0)
})
