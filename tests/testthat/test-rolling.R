series <- c(1, 2, 3, 5, 8, 13, 4, 9)
variances <- function(x) c(NA, NA, vapply(3:length(x), function(i) nKS(2, x[i - 2:0]), 0))
rolled <- function(x, ...) kRolling(x, 3, 2, ..., all.orders = FALSE)

test_that("one order of a vector is a vector", {
  expect_identical(rolled(series), variances(series))
  expect_identical(rolled(setNames(series, letters[1:8])), setNames(variances(series), letters[1:8]))
  expect_identical(rolled(numeric()), numeric())
  gappy <- replace(series, 4, NA)
  for (type in c("cumulant", "central", "factorial", "standardised")) {
    for (window in c(5, Inf)) {
      expect_identical(kRolling(gappy, window, 3, TRUE, type, FALSE), kRolling(gappy, window, 3, TRUE, type)[, 3])
    }
  }
  expect_error(kRolling(series, 3, all.orders = NA), "'all.orders'")
})

test_that("kRolling makes a column in dplyr and in data.table", {
  frame <- data.frame(g = rep(1:2, each = 4), x = series)
  expected <- c(variances(series[1:4]), variances(series[5:8]))
  expect_identical(dplyr::mutate(dplyr::group_by(frame, g), v = rolled(x))$v, expected)
  table <- data.table::as.data.table(frame)
  at_top <- list2env(list(table = table, rolled = rolled), parent = globalenv())
  expect_identical(evalq(table[, v := rolled(x), by = g], at_top)$v, expected)
})

test_that("a time series keeps its index, and several columns are rolled one by one", {
  days <- as.Date("2024-01-01") + cumsum(1:8)
  holders <- list(
    identity, function(x) ts(x, start = c(2000, 2), frequency = 4), function(x) zoo::zoo(x, days),
    function(x) xts::xts(x, days), as.data.frame, function(x) dplyr::as_tibble(as.data.frame(x))
  )
  both <- cbind(a = series, b = rev(series)^2)
  for (hold in holders) {
    for (x in list(both, both[, 1, drop = FALSE])) expect_identical(rolled(hold(x)), hold(apply(x, 2, variances)))
    expect_error(kRolling(hold(both), 3), "one series.*all.orders = FALSE")
  }
  for (hold in holders[2:4]) expect_identical(rolled(hold(series)), hold(variances(series)))
  expect_warning(rolled(dplyr::group_by(as.data.frame(both), a)), "grouped by a")
  expect_error(rolled(iris), "'x\\$Species' must be numeric")
})

test_that("one order of a matrix of one row is that of each column, but all orders are those of one series", {
  expect_warning(means <- kRolling(rbind(c(1, 10, 100)), Inf, 1, all.orders = FALSE), "one row.*pass c[(]x[)]")
  expect_identical(means, rbind(c(1, 10, 100)))
  expect_identical(expect_silent(kRolling(t(series), 3)), kRolling(series, 3))
  named <- t(setNames(series, letters[1:8]))
  for (row in list(ts(named), as.data.frame(named), data.frame(m = I(named)), matrix(1))) {
    expect_true(all(is.na(expect_silent(rolled(row)))))
  }
})

test_that("a column that may be a time of day or a duration stays, with a warning", {
  laps <- data.frame(lap = hms::hms(series), speed = series)
  expect_warning(result <- rolled(laps), "'x\\$lap' was read as the time.*as.numeric")
  expect_identical(result, transform(laps, speed = variances(series)))
  expect_identical(expect_silent(rolled(laps[1]))$lap, variances(series))
})

test_that("dates and times in a data frame are its index, and stay", {
  days <- as.Date("2024-01-01") + cumsum(1:8)
  indexes <- list(
    days, as.POSIXct(days), as.POSIXlt(days), data.table::as.IDate(days), data.table::as.ITime(series),
    zoo::as.yearmon(days), zoo::as.yearqtr(days)
  )
  for (index in indexes) {
    prices <- data.frame(price = series, wait = as.difftime(series, units = "mins"))
    prices$when <- index
    expected <- data.frame(price = variances(series), wait = variances(series))
    expected$when <- index
    expect_identical(rolled(prices), expected)
  }
  expect_identical(rolled(data.frame(when = days)), data.frame(when = variances(days)))
  for (hold in c(dplyr::tibble, data.table::data.table)) {
    expect_equal(rolled(hold(day = days, price = series)), hold(day = days, price = variances(series)))
  }
})

test_that("the result drops the classes and the sort key that were true only of the data", {
  for (x in list(.Date(series), as.difftime(series, units = "mins"), bit64::as.integer64(series), as.list(series))) {
    expect_identical(rolled(x), variances(series))
  }
  keyed <- data.table::data.table(x = sort(series), key = "x")
  result <- rolled(keyed)
  expect_s3_class(result, "data.table")
  expect_null(data.table::key(result))
  expect_identical(result$x, variances(sort(series)))
  expect_identical(keyed$x, sort(series))
})

test_that("a window that is a length of time warns that rows are counted", {
  plain <- expect_silent(kRolling(ts(series), 3L))
  for (window in list(as.difftime(3, units = "days"), data.table::as.ITime(3))) {
    expect_warning(timed <- kRolling(series, window), "counts rows, not time: it was read as 3 rows")
    expect_identical(timed, plain)
  }
  expect_identical(expect_silent(kRolling(series, bit64::as.integer64(3))), plain)
})
