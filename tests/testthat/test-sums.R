test_that("sums can replace the data in every estimator", {
  x <- 1e9 + faithful$eruptions
  sums <- kSums(x, 8)
  expect_identical(c(nKS(5, sums), nPS(c(2, 1), sums), nPolyk(3, sums)), c(nKS(5, x), nPS(c(2, 1), x), nKS(3, x)))
  expect_identical(kStats(sums), kStats(x))
  expect_identical(kStats(sums, 8, type = "central", se = FALSE), kStats(x, 8, type = "central", se = FALSE))
  expect_identical(kVcov(sums, type = "standardised"), kVcov(x, type = "standardised"))
  joint <- kSums(trees)
  factors <- list(c(1, 0, 1), c(0, 1, 0))
  expect_identical(c(nKM(c(1, 0, 2), joint), nPM(factors, joint)), c(nKM(c(1, 0, 2), trees), nPM(factors, trees)))
  expect_identical(kTensor(joint, 3), kTensor(trees, 3))
  expect_identical(kStats(joint, 2), kStats(trees, 2))
  air <- kSums(airquality)
  for (na_rm in c(FALSE, TRUE)) expect_true(identical(kStats(air, 2, na_rm), kStats(airquality, 2, na_rm)))
  expect_true(identical(kTensor(air, 2), kTensor(airquality, 2)))
})

test_that("an estimate beyond the order of the sums is refused, with the order that it needs", {
  sums <- kSums(1:20)
  expect_error(nKS(5, sums), "sums of order 5, but those in 'V' have order 4")
  expect_error(kStats(sums, 5), "need sums of order 5")
  expect_error(kVcov(sums, 3), "need sums of order 6")
  expect_error(kTensor(sums, 5), "sums of order 5")
  expect_error(kSums(sums, 6), "sums of order 6")
  expect_error(kRolling(sums, 3), "holds sums")
  expect_error(kStats(sums, 2, by = 1:20), "holds sums")
  expect_error(nKS(2, kSums(trees)), "have 3 values")
})

test_that("sums add and subtract exactly", {
  first <- kSums(airquality[1:100, ], 3)
  rest <- kSums(airquality[-(1:100), ], 3)
  expect_identical(first + rest, kSums(airquality, 3))
  expect_identical(kSums(airquality, 3) - rest, first)
  expect_identical(kSums(kSums(trees, 5), 2), kSums(trees, 2))
  expect_identical(kSums(1:5) + kSums(numeric()), kSums(1:5))
  for (empty in list(list(), numeric(), matrix(0, 0, 3))) expect_identical(kSums(as.raw(kSums(empty))), kSums(empty))
  expect_error(rest - first, "never added")
  expect_error(kSums(trees) + kSums(trees[3:1]), "variables Girth, Height, Volume with sums of Volume")
  expect_error(kSums(1:5, 2) + kSums(1:5, 3), "order 2 in 1 variable with sums of order 3")
  expect_error(first + 1, "only be added")
  expect_error(first * rest, "only be added")
})

test_that("sums travel as bytes, through files and between processes", {
  sums <- kSums(precip, 6)
  expect_identical(kSums(as.raw(sums)), sums)
  expect_identical(unserialize(serialize(sums, NULL)), sums)
  halves <- parallel::mclapply(split(precip, 1:2), kSums, 6, mc.cores = 2)
  expect_identical(Reduce(`+`, halves), sums)
  expect_error(kSums(as.raw(sums)[-30]), "truncated or corrupt")
})

test_that("sums print what they hold", {
  expect_identical(capture.output(kSums(data.frame(a = c(1, NA), b = Inf), 2)), c(
    "Exact sums to order 2 of 2 observations of 2 variables: a, b", "1 missing value in a", "2 infinite values in b"
  ))
})

seconds <- as.difftime(c(20, 30, 40), units = "secs")
hours <- as.difftime(c(2, 3), units = "hours")

test_that("sums keep their units, and a mismatch is refused with both named", {
  expect_error(kSums(seconds) + kSums(hours), "in secs with sums in hours")
  expect_error(kSums(hours) - kSums(seconds), "in hours with sums in secs")
  expect_error(kSums(.Date(1:3)) + kSums(.POSIXct(1:3)), "in days with sums in secs")
  carried <- list(
    kSums(as.list(seconds), 2), kSums(data.frame(seconds), 2), kSums(kSums(seconds), 2), kSums(seconds, 2, 1:3),
    kSums(1:3, 2) + kSums(seconds, 2), kSums(seconds, 2) + kSums(1:3, 2),
    unserialize(serialize(kSums(seconds, 2), NULL))
  )
  for (sums in carried) expect_error(sums + kSums(hours, 2), "in secs with sums in hours")
  expect_error(kSums(data.frame(n = 1:3, t = seconds)) + kSums(data.frame(n = 1:2, t = hours)), "secs.*hours for t")
  expect_output(print(kSums(data.frame(n = 1:3, t = seconds))), "Units: none, secs")
})

test_that("sums with the same unit combine, and sums without a unit take that of the other operand", {
  units(hours) <- "secs"
  total <- expect_silent(kSums(seconds) + kSums(hours))
  expect_identical(nKS(1, total), 3618)
  expect_identical(total, kSums(c(seconds, hours)))
  expect_identical(kSums(as.raw(kSums(seconds))) + kSums(hours), total)
  expect_identical(kSums(numeric()) + total, total)
  expect_identical(as.raw(kSums(seconds)), as.raw(kSums(c(20, 30, 40))))
})

test_that("sums are never read as numbers", {
  sums <- kSums(c(1, 2, 3, 5, 8))
  released <- readRDS(file.path(checkout, "tests", "releases", "1.1.0", "sums.rds"))[[1]]
  conversions <- c(as.numeric, as.integer, as.complex, as.logical)
  for (reader in c(sd, mean, median, quantile, sum, range, sqrt, cumsum, sort, conversions)) {
    expect_error(reader(sums), "Sums are not numbers")
    expect_error(reader(released), "Sums are not numbers")
  }
  expect_error(var(sums), "atomic|numeric")
  expect_error(cor(sums, sums), "numeric")
  expect_error(var(kSums(released)), "atomic|numeric")
  expect_error(e_eBellPol(1, 1, sums), "'v' must be numeric, but it holds kSums")
  expect_error(kStats(1, weights = sums), "'weights' must be numeric, but it holds kSums")
  expect_error(nKS(1, list(sums, sums)), "must be numeric, but it holds kSums")
  expect_output(str(list(sums)), "kSums of 1 sample")
  holds_numbers <- function(value) if (is.list(value)) any(vapply(value, holds_numbers, NA)) else is.numeric(value)
  expect_false(holds_numbers(sums))
})

test_that("a table gives sums one row for each group", {
  each <- unname(lapply(split(iris$Sepal.Width, iris$Species), kSums))
  table <- data.table::as.data.table(iris)
  # data.table's `[` uses its own syntax only if it finds this variable in the calling environment.
  .datatable.aware <- TRUE
  summarised <- dplyr::summarise(dplyr::group_by(iris, Species), s = kSums(Sepal.Width))
  columns <- list(
    summarised$s, table[, list(s = kSums(Sepal.Width)), by = "Species"]$s,
    table[, kSums(Sepal.Width), by = "Species"]$V1,
    do.call(rbind, lapply(each, function(sums) data.frame(s = sums)))$s
  )
  for (column in columns) {
    expect_length(column, 3)
    expect_identical(as.list(column), each)
    expect_identical(column[[2]], each[[2]])
    expect_identical(nKS(3, column[2]), nKS(3, iris$Sepal.Width[51:100]))
    expect_identical(Reduce(`+`, column), kSums(iris$Sepal.Width))
    expect_error(nKS(2, column), "'V' must hold the sums of one sample, but it holds those of 3")
    expect_error(as.raw(column), "those of 3")
  }
  expect_identical(dplyr::mutate(dplyr::rowwise(summarised), k = nKS(2, s))$k, vapply(each, nKS, 0, v = 2))
  expect_output(print(as.data.frame(summarised)), "setosa <kSums>")
  unmatched <- dplyr::left_join(data.frame(Species = "other"), summarised, "Species")
  expect_error(nKS(2, unmatched$s), "it is empty")
})

test_that("sums still work after sapply, tapply or Reduce has simplified them", {
  parts <- split(iris$Sepal.Width, iris$Species)
  whole <- kSums(iris$Sepal.Width)
  for (simplified in list(sapply(parts, kSums), tapply(iris$Sepal.Width, iris$Species, kSums))) {
    expect_identical(Reduce(`+`, simplified), whole)
    expect_identical(kSums(simplified[["setosa"]]), kSums(parts$setosa))
    expect_error(var(simplified[["setosa"]]), "atomic|numeric")
  }
  running <- Reduce(`+`, lapply(parts, kSums), accumulate = TRUE)
  expect_identical(kStats(running[[3]], 2), kStats(iris$Sepal.Width, 2))
  expect_true(all.equal(running[[3]], whole))
  expect_match(all.equal(running[[2]], whole), "differ")
})

sums_by_species <- function(rows) {
  dplyr::summarise(dplyr::group_by(iris[rows, ], Species), s = kSums(Sepal.Width))$s
}

test_that("two columns of sums add and subtract row by row", {
  odd <- sums_by_species(c(TRUE, FALSE))
  even <- sums_by_species(c(FALSE, TRUE))
  whole <- sums_by_species(TRUE)
  expect_identical(odd + even, whole)
  expect_identical(whole - even, odd)
  expect_identical(odd[0] + even[0], whole[0])
  expect_named(setNames(odd, c("a", "b", "c")) + even, c("a", "b", "c"))
  # A join leaves NULL in a row that has no match.
  expect_identical(odd[c(1, NA)] + even[1:2], whole[c(1, NA)])
  expect_error(odd + even[1:2], "row by row.*3 and 2 rows")
  expect_error(odd + kSums(1:3), "row by row.*3 and 1 row")
  expect_error(odd - whole, "never added")
})

test_that("modifyList replaces sums, however they are wrapped", {
  released <- readRDS(file.path(checkout, "tests", "releases", "1.1.0", "sums.rds"))[[1]]
  forms <- list(kSums(1:3), kSums(c(10, 20)), sapply(list(4:9), kSums)[[1]], sums_by_species(TRUE), released)
  for (old in forms) {
    for (new in forms) {
      expect_identical(utils::modifyList(list(a = 1, s = old), list(s = new)), list(a = 1, s = new))
      expect_identical(modifyList(list(a = list(s = old)), list(a = list(s = new)), TRUE), list(a = list(s = new)))
    }
  }
  expect_null(names(kSums(1:3)))
})

test_that("tapply and by keep their dimensions and labels when they do not simplify", {
  cells <- tapply(mtcars$mpg, mtcars[c("cyl", "gear")], kSums, simplify = FALSE)
  expect_identical(cells[["6", "4"]], kSums(mtcars$mpg[mtcars$cyl == 6 & mtcars$gear == 4]))
  expect_null(cells[["8", "4"]])
  expect_output(print(by(mtcars["mpg"], mtcars["cyl"], kSums, simplify = FALSE)), "cyl: 6\nExact sums to order 4 of 7")
})

test_that("sums that modifyList has merged into a plain list say so at their next use", {
  merged <- modifyList(list(s = list()), list(s = kSums(rivers)))$s
  for (use in c(function(s) nKS(2, s), kStats, kVcov, kSums, function(s) kTensor(s, 2))) {
    expect_error(use(merged), "modifyList")
  }
  expect_identical(merged[["(all the sums)"]][[1]], kSums(rivers))
})

test_that("adding columns of sums warns of the rows that only one of them has", {
  sums <- dplyr::summarise(dplyr::group_by(iris, Species), s = kSums(Sepal.Width))
  joined <- dplyr::left_join(sums, sums[-2, ], by = "Species")
  expect_warning(total <- joined$s.x + joined$s.y, "In 1 row [(]2[)].*bind_rows.*Reduce")
  expect_identical(format(total), c("<kSums>", "NA", "<kSums>"))
  expect_warning(joined$s.y - joined$s.x, "In 1 row")
  expect_silent(joined$s.y + joined$s.y)
  expect_silent(sums$s + sums$s)
})

test_that("sums of too many columns are refused with the way to sum each alone", {
  old <- options(kStatisticsJ.maxWork = 1e6)
  on.exit(options(old))
  wide <- as.data.frame(diag(20))
  expect_error(kSums(wide, 8), "lapply(frame, kSums, 8)", fixed = TRUE)
  expect_length(lapply(wide, kSums, 8), 20)
})
