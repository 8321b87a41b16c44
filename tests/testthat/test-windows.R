# Windows of time, windows within groups, and windows with a minimum count.

# The estimates of each row's window by its definition, from kStats on those rows alone.
defined <- function(x, window, order = 4, na.rm = FALSE, type = "cumulant", index = NULL, by = NULL, min.n = NULL,
                    rows = seq_along(x)) {
  if (is.null(by)) by <- rep(1, length(x))
  estimates <- vapply(rows, function(i) {
    group <- which(by == by[i])
    held <- if (is.null(index)) {
      utils::tail(group[group <= i], min(window, length(x)))
    } else {
      group[index[i] - window < index[group] & index[group] <= index[i]]
    }
    count <- if (na.rm) sum(!is.na(x[held])) else length(held)
    is_enough <- if (is.null(min.n)) !is.null(index) || window == Inf || length(held) == window else count >= min.n
    if (!is_enough || count == 0) return(rep(NA_real_, order))
    kStats(x[held], order, na.rm, type = type, se = FALSE)$estimate
  }, numeric(order))
  matrix(estimates, ncol = order, byrow = TRUE)
}

days <- as.Date("2024-03-01") + c(0, 1, 1, 2, 5, 30, 31, 32)
x <- c(1, 2, 3, 5, 8, 13, 4, 9)
means <- function(...) c(kRolling(x, order = 1, ...))
three_days <- c(defined(x, 3, 1, index = as.numeric(days)))

test_that("a window of time is open at its start, and rows of one time share it", {
  expect_identical(means(2, index = days), c(1, 2, 2, 10 / 3, 8, 13, 8.5, 6.5))
})

test_that("every combination of arguments gives the estimates of each window's rows", {
  set.seed(35)
  for (trial in 1:60) {
    n <- sample(c(1, 2, 30, 70), 1, prob = c(1, 1, 9, 9))
    values <- sample(c(0, 1e9), 1) + if (trial %% 3 == 0) rpois(n, 2) else rexp(n)
    values[sample(n, 3, TRUE)] <- sample(c(NA, NaN, Inf, 1e15, 7, 7), 3)
    times <- cumsum(sample(c(0, 0.1, 1, 2, 50), n, TRUE, c(5, 2, 4, 4, 1)))
    arguments <- list(
      values, sample(c(1, 3, 8, 25, Inf), 1), sample(4, 1), trial %% 2 == 0, sample(c("cum", "cen", "f", "s"), 1),
      index = sample(list(NULL, times, rev(times), times[sample(n)]), 1)[[1]],
      by = sample(list(NULL, sample(c("a", "b", "c", NA), n, TRUE, c(9, 9, 1, 1)), sort(sample(n, n, TRUE))), 1)[[1]],
      min.n = sample(list(NULL, NULL, 0, 1, 3, 6), 1)[[1]]
    )
    expect_identical(suppressWarnings(do.call(kRolling, arguments)), do.call(defined, arguments), info = trial)
  }
})

test_that("long series have the same bits on 1 and on 16 processors, and through the worker", {
  code <- quote({
    set.seed(1)
    n <- 70000
    x <- replace(1e9 + rnorm(n), c(9, 40000), c(1e15, NA))
    times <- cumsum(rpois(n, 0.7) * (seq_len(n) %/% 17000 != 2))
    shuffled <- sample(times)
    keys <- sample(c(1:3000, rep(1, 4000)), n, TRUE)
    list(
      list(x, 40, index = times), list(x, 20000, na.rm = TRUE, index = shuffled), list(x, 5, by = keys),
      list(x, 30000, na.rm = TRUE, by = keys, min.n = 9), list(x, 9000, index = shuffled, by = keys)
    )
  })
  calls <- eval(code)
  rows <- c(1:12, seq(14990, 70000, by = 2501))
  here <- lapply(calls, function(arguments) do.call(kRolling, arguments))
  for (i in seq_along(calls)) expect_identical(here[[i]][rows, ], do.call(defined, c(calls[[i]], list(rows = rows))))
  elsewhere <- function(processors, ...) {
    program <- bquote({
      options(java.parameters = .(paste0("-XX:ActiveProcessorCount=", processors)))
      lapply(.(code), function(arguments) do.call(kStatisticsJ::kRolling, arguments))
    })
    do.call(in_new_r, list(program, ...))$value
  }
  expect_true(identical(elsewhere(1), here))
  expect_true(identical(elsewhere(16), here))
  expect_true(identical(elsewhere(2, ulimit = "-v 30000000"), here))
})

test_that("a length of time in any unit is converted to the unit of the index", {
  seconds <- as.POSIXct(days)
  elapsed <- days - days[1]
  indexes <- list(
    days, data.table::as.IDate(days), seconds, as.POSIXlt(seconds), data.frame(days), elapsed,
    `units<-`(elapsed, "hours"), hms::as_hms(elapsed), lubridate::as.duration(elapsed)
  )
  windows <- list(
    as.difftime(3, units = "days"), as.difftime(72, units = "hours"), as.difftime(2.5, units = "days"),
    lubridate::days(3), lubridate::hours(24) + lubridate::days(2), lubridate::ddays(3), hms::hms(days = 3)
  )
  for (index in indexes) {
    for (window in windows) expect_identical(expect_silent(means(window, index = index)), three_days)
  }
  expect_identical(means(3, index = days), three_days)
  expect_identical(means(3 * 86400, index = seconds), three_days)
  expect_identical(means(lubridate::minutes(3), index = data.table::as.ITime(60 * as.numeric(elapsed))), three_days)
  months <- zoo::as.yearmon(2020 + as.numeric(elapsed) / 12)
  expect_identical(expect_silent(means(3 / 12, index = months)), three_days)
  expect_warning(means(3, index = months), "3 years")
})

test_that("a window is elapsed time across a change of the clocks", {
  noons <- as.POSIXct(paste0("2024-03-", 24:31, " 12:00"), tz = "Europe/London")
  expect_identical(means(lubridate::days(1), index = noons), c(x[1:7], 6.5))
})

test_that("64-bit times are compared exactly", {
  steps <- as.numeric(days - days[1])
  for (start in c("1700000000000000001", "-9223372036854775807", "9223372036854775775", "-3", "4294967294")) {
    ticks <- bit64::as.integer64(start) + bit64::as.integer64(steps)
    for (window in list(3, 2.5, bit64::as.integer64(3))) {
      expect_identical(expect_silent(means(window, index = ticks)), three_days)
    }
    expect_identical(rev(kRolling(rev(x), 3, 1, index = rev(ticks))), three_days)
  }
  ends <- bit64::as.integer64(c("-9223372036854775807", "0", "9223372036854775807"))
  last_mean <- function(window) kRolling(c(1, 2, 6), window, 1, index = ends)[3]
  expect_identical(sapply(list(ends[3], 2^63, 2^64, Inf), last_mean), c(6, 4, 3, 3))
  expect_error(means(3, index = bit64::as.integer64(c(1:7, NA))), "'index'.*NA in row 8")
})

test_that("every shape of data takes an index and groups", {
  key <- c(2, 1, 2, 1, 1, 2, 2, 2)
  expected <- function(values) defined(values, 40, 2, index = rev(as.numeric(days)), by = key)[, 2]
  rolled <- function(data, ...) kRolling(data, 40, 2, ..., index = rev(days), by = key)
  both <- cbind(a = x, b = x^2)
  for (hold in c(identity, ts, as.data.frame, dplyr::as_tibble, function(m) xts::xts(m, days))) {
    expect_identical(expect_silent(rolled(hold(both), all.orders = FALSE)), hold(apply(both, 2, expected)))
  }
  for (one in list(as.list(x), t(x), cbind(x), data.frame(x), ts(x), bit64::as.integer64(x), .Date(x), as.integer(x))) {
    expect_identical(expect_silent(rolled(one))[, 2], expected(x))
  }
  expect_identical(rolled(setNames(x, letters[1:8]), all.orders = FALSE), setNames(expected(x), letters[1:8]))
  expect_identical(kRolling(numeric(), 3, index = numeric(), by = numeric()), matrix(0, 0, 4))
  expect_identical(means(3, by = rep(NA, 8)), rep(NA_real_, 8))
  expect_error(rolled(letters[1:8]), "'x' must be numeric")
  expect_error(rolled(x + 1i), "complex|real")
})

test_that("the columns of a data frame that are its index or its keys stay", {
  panel <- data.frame(firm = rep(c("a", "b"), 4), size = rep(1:2, each = 4), year = 2001:2008, sales = x)
  expected <- transform(panel, sales = c(defined(x, 3, 1, index = year, by = paste(firm, size))))
  rolled <- function(data) kRolling(data, 3, 1, all.orders = FALSE, index = data$year, by = data[c("firm", "size")])
  expect_identical(expect_silent(rolled(panel)), expected)
  expect_identical(expect_silent(rolled(dplyr::group_by(panel, firm))), dplyr::group_by(expected, firm))
  grouped <- dplyr::group_by(panel[c("size", "sales")], size)
  expect_warning(kRolling(grouped, 3, 1, all.orders = FALSE), "within the groups, pass by = x[\"size\"]", fixed = TRUE)
  expect_warning(kRolling(x, as.difftime(3, units = "days")), "as 'index'")
})

test_that("bad input is refused with its argument and its row", {
  for (bad in c(NA, NaN, Inf, -Inf)) {
    expect_error(means(3, index = replace(as.numeric(days), 5, bad)), paste0("'index'.* ", bad, " in row 5"))
  }
  expect_error(means(3, index = replace(days, 2, NA)), "'index'.*row 2")
  for (text in list(format(days), factor(days))) {
    expect_error(means(3, index = text), "'index'.*2024-03-01.*row 1.*as.Date")
  }
  expect_error(means(3, index = "day"), "name of a column")
  for (index in list(x > 2, as.list(x), cbind(x, x), x + 1i)) expect_error(means(3, index = index), "'index' must be")
  expect_error(means(3, index = days[-1]), "'index'.*8 rows.*7")
  expect_error(means(3, by = 1:3), "'by'.*8 rows.*3")
  for (window in list(0, -1, NA, NULL, 1:2, "3 days", as.difftime(0, units = "days"), days[1])) {
    expect_error(means(window, index = days), "'window' must be")
  }
  for (window in list(lubridate::years(1), lubridate::period(month = 1, day = 1), "1 month")) {
    expect_error(means(window, index = days), "no fixed length")
  }
  expect_error(means(lubridate::days(3), index = x), "no unit")
  expect_error(means(2.5, by = days), "'window' must be a whole number")
  for (count in list(-1, 1.5, NA, 1:2, "2", Inf)) expect_error(means(3, min.n = count), "'min.n'")
  expect_warning(means(3, min.n = 4), "every estimate is NA")
  expect_error(kRolling(kSums(x), 3, index = 1), "sums")
})
