# What a table remembers is used only for rows of which it is true, however tables are joined, cut or changed.

x <- as.vector(airquality$Wind)
types <- c("cumulant", "central", "factorial", "standardised")
notes <- function(table) grep("^(Type|No std)", capture.output(print(table)), value = TRUE)

drawn <- function(table) {
  pdf(NULL)
  on.exit(dev.off())
  as.list(plot(table))[c("order", "estimate", "std.error")]
}

# Each joins two tables, and gives back the rows of the second in a kStats table.
second_of <- list(
  rbind = function(a, b) rbind(a, b)[-seq_len(nrow(a)), ],
  rbind.data.frame = function(a, b) rbind.data.frame(a, b)[-seq_len(nrow(a)), ],
  filter = function(a, b) dplyr::filter(dplyr::bind_rows(a = a, b = b, .id = "v"), v == "b"),
  subset = function(a, b) subset(dplyr::bind_rows(a = a, b = b, .id = "v"), v == "b", -v),
  slice = function(a, b) dplyr::slice(dplyr::bind_rows(a, b), -seq_len(nrow(a))),
  mutate = function(a, b) dplyr::mutate(a, estimate = b$estimate, std.error = b$std.error),
  assign = function(a, b) replace(a, names(a), as.list(b))
)

test_that("the rows of a second table plot, print and feed the series as that table does", {
  for (first in types) {
    for (second in types) {
      b <- kStats(10 * x, type = second)
      for (join in names(second_of)) {
        rows <- second_of[[join]](kStats(x, type = first), b)
        info <- paste(first, second, join)
        expect_equal(drawn(rows), drawn(b), info = info)
        expect_identical(sub("[.].*", "", notes(rows)), sub("[.].*", "", notes(b)), info = info)
        quantile <- tryCatch(qCornishFisher(0.9, rows), condition = conditionMessage)
        expect_identical(quantile, tryCatch(qCornishFisher(0.9, b), error = conditionMessage), info = info)
      }
    }
  }
  skewness <- drawn(second_of$filter(kStats(x), kStats(10 * x)))$estimate[1]
  expect_equal(skewness, nKS(3, x) / sd(x)^3)
})

test_that("joined tables are plotted together only if they have one type", {
  both <- dplyr::bind_rows(a = kStats(x), b = kStats(10 * x), .id = "v")
  expect_equal(expect_silent(drawn(both))$estimate, rep(drawn(kStats(x))$estimate, 2))
  for (type in types[-1]) {
    expect_error(drawn(dplyr::bind_rows(a = kStats(x), b = kStats(x, type = type), .id = "v")), "different types")
  }
})

test_that("rows that show neither their type nor their scale are not read in silence", {
  bare <- function(data, ...) kStats(data, ..., se = FALSE)
  for (first in c("cumulant", "central", "standardised")) {
    rows <- second_of$filter(bare(x, type = first), bare(10 * x))
    expect_warning(shown <- drawn(rows), "read as of type \"cumulant\".*rbind")
    expect_equal(shown, drawn(bare(x)))
  }
  expect_warning(qCornishFisher(0.9, second_of$filter(bare(x), bare(x, type = "factorial"))), "may be of another type")
  expect_error(qCornishFisher(0.9, second_of$rbind(bare(x), bare(x, type = "factorial"))), "factorial")
  expect_silent(qCornishFisher(0.9, second_of$rbind(bare(x, type = "factorial"), bare(x))))
  high <- dplyr::filter(second_of$filter(kStats(x), kStats(10 * x)), order > 2)
  expect_error(suppressWarnings(drawn(high)), "row of order 2")
})

test_that("a table's own rows keep all that is known of them", {
  table <- kStats(x, 6)
  high <- list(
    table[3:6, ], subset(table, order > 2), dplyr::filter(dplyr::mutate(table, z = estimate / std.error), order > 2),
    rbind(table[3:4, ], table[5:6, ]), dplyr::filter(dplyr::bind_rows(a = table, b = kStats(-x), .id = "v"), v == "a")
  )
  for (rows in high) expect_identical(expect_silent(drawn(rows)), drawn(table))
  groups <- kStats(mtcars$mpg, by = mtcars$cyl, type = "factorial")
  for (rows in list(groups[12:1, ], dplyr::arrange(groups, order), unserialize(serialize(groups, NULL)), groups[-5])) {
    expect_identical(notes(rows)[1], notes(groups)[1])
  }
  expect_identical(notes(dplyr::arrange(groups, order)), notes(groups))
})

test_that("a few rows do not carry the whole table with them", {
  many <- kStats(seq_len(8000)^2, by = rep(1:1000, 8))
  expect_lt(length(serialize(many[many$group == 7, ], NULL)), 2000)
  expect_named(attributes(many[1, , drop = TRUE]), "names")
})

test_that("merge and rbindlist give plain tables, of which nothing is claimed", {
  a <- kStats(x, type = "central")
  joins <- list(
    merge(a, kStats(x), by = "order"), merge(a, kStats(x), all = TRUE), data.table::rbindlist(list(a, kStats(x)))
  )
  for (joined in joins) {
    expect_length(notes(joined), 0)
    expect_error(qCornishFisher(0.9, joined), "another data frame")
  }
})

test_that("a reason for a missing error is never that of another sample", {
  two <- kStats(c(1, 2))
  gappy <- kStats(c(1:20, NA))
  for (join in second_of) {
    expect_false(any(grepl("too few", c(notes(join(two, gappy)), notes(join(two, gappy)[3:4, ])))))
  }
  groups <- kStats(c(1, 2, 1:20, NA), by = rep(1:2, c(2, 21)))
  data.table::setorderv(groups, "group", -1)
  expect_false(any(grepl("too few", notes(groups[groups$group == 2, ]))))
})
