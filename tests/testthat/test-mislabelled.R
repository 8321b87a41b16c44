estimators <- list(
  function(d) kStats(d, 2), function(d) kVcov(d, 1), function(d) kSums(d, 2), function(d) kTensor(d, 2)
)
single <- list(function(d) nKS(2, d), function(d) nPS(c(1, 1), d), function(d) nPolyk(2, d), function(d) powS(2, d))

# Expects one warning, and the value that the call gives silently on the plain numbers.
expect_same_with_warning <- function(use, labelled, plain, pattern) {
  result <- evaluate_promise(use(labelled))
  expect_length(result$warnings, 1)
  expect_match(result$warnings, pattern)
  expect_identical(unname(result$result), unname(expect_silent(use(plain))))
}

test_that("a frequency table as data warns, and shows the weights", {
  counts <- table(discoveries)
  tables <- list(counts, xtabs(~discoveries), table(c(1, 1, 2, NA), useNA = "always"), table(cut(rivers, 5)))
  for (use in c(estimators, single)) {
    for (table in tables) expect_same_with_warning(use, table, unclass(table), "frequencies.*weights = ")
    expect_silent(use(table(chickwts$feed)))
  }
  expect_identical(expect_silent(kStats(as.numeric(names(counts)), weights = counts)), kStats(c(discoveries)))
  # Windows have no weights, so the counts by year can only be a series.
  for (all in c(TRUE, FALSE)) expect_silent(kRolling(table(c(2001, 2001, 2002, 2003)), 2, 1, all.orders = all))
})

test_that("a table of estimates as data warns, unless its estimates were picked out", {
  table <- kStats(rivers)
  for (use in c(estimators, function(d) as.matrix(kRolling(d, 2, 1, all.orders = FALSE)))) {
    expect_same_with_warning(use, table, as.data.frame(table), "table of estimates")
    expect_silent(use(table["estimate"]))
  }
})

test_that("names that are not those of cumulants warn, with the conversion", {
  uses <- list(
    function(k) dEdgeworth(1, k), function(k) pEdgeworth(1, k), function(k) qCornishFisher(0.6, k), cumulantsToMoments
  )
  k <- c(0, 2, 0.5, 1)
  wrong <- list(
    c("mean", "sd", "skewness", "kurtosis"), c("Mean", "Variance", "Skew", "ExKurt"), c("", "std.dev", "", ""),
    c("mu", "sigma", "k3", "k4"), c("x_mean", "x_SD", "a", "b")
  )
  right <- list(
    paste0("k", 1:4), c("mean", "variance", "m3", "kappa4"), c("mu", "sigma2", "c3", "c4"), c("", "sd^2", "", ""),
    c("mean", "sigma.sq", "third", "fourth"), rep("Tuesday", 4)
  )
  for (use in c(uses, momentsToCumulants)) {
    for (names in wrong) expect_same_with_warning(use, setNames(k, names), k, "skewness [*] sd\\^3")
    for (names in right) expect_silent(use(setNames(k, names)))
  }
  moments <- setNames(k, paste0("m", 1:4))
  for (use in uses) expect_same_with_warning(use, moments, k, "momentsToCumulants")
  expect_silent(momentsToCumulants(moments))
})

test_that("a sorted column that is named like a time warns when it is rolled", {
  rolled <- function(x) unname(as.matrix(kRolling(x, 2, 1, all.orders = FALSE)))
  values <- c(3, 1, 4, 1, 5)
  for (hold in c(identity, as.data.frame)) {
    named <- function(name, times) hold(`colnames<-`(cbind(times, values), c(name, "flow")))
    for (name in c("year", "Year", "YEAR", "month")) {
      for (times in list(2001:2005, 2005:2001, c(1, 1, NA, 2, 3))) {
        expect_same_with_warning(rolled, named(name, times), named("a", times), "named like a time.*'index'")
      }
      expect_silent(rolled(named(name, values)))
    }
    expect_silent(rolled(named("yearly", 1:5)))
  }
  expect_silent(rolled(data.frame(year = 2001:2005)))
})
