plain <- function(table) data.frame(order = table$order, estimate = table$estimate, std.error = table$std.error)

messy <- function(count, seed) {
  set.seed(seed)
  kinds <- list(rnorm(count), rpois(count, 2), 1e12 + runif(count), rnorm(count) * 2^sample(-300:300, count, TRUE))
  x <- do.call(cbind, kinds)
  x[sample(length(x), 12)] <- c(NA, NaN, Inf, -Inf)
  x
}

test_that("each group of each column gives the estimates of that sample alone", {
  x <- messy(300, 1)
  group <- sample(c(letters, NA), 300, TRUE, prob = c(1:26, 9)^2)
  for (type in c("cumulant", "central", "factorial", "standardised")) {
    for (na_rm in c(FALSE, TRUE)) {
      table <- kStats(x, 3, na_rm, by = group, type = type)
      expect_named(table, c("variable", "group", "order", "estimate", "std.error", "n"))
      alone <- lapply(1:4, function(j) lapply(split(x[, j], group), kStats, 3, na_rm, type = type))
      alone <- unlist(alone, recursive = FALSE, use.names = FALSE)
      expect_true(identical(plain(table), do.call(rbind, lapply(alone, plain))))
      expect_identical(table$n, rep(vapply(alone, attr, 0, "observations"), each = 3))
    }
  }
})

test_that("estimates are those of nKS, and too few data give NA", {
  table <- kStats(mtcars$mpg, by = mtcars$carb, se = FALSE)
  expect_named(table, c("group", "order", "estimate", "n"))
  expected <- mapply(function(group, order) {
    x <- mtcars$mpg[mtcars$carb == group]
    if (length(x) >= order) nKS(order, x) else NA_real_
  }, table$group, table$order)
  expect_true(identical(table$estimate, expected))
  expect_identical(kStats(1:6, 300, by = rep(1:2, 3))$estimate[1:4], c(3, 4, 0, NA))
  expect_identical(nrow(kStats(numeric(), by = character())), 0L)
})

test_that("many rows, columns and groups give the same values however they are passed", {
  set.seed(2)
  x <- matrix(rpois(60000, 3), 300)
  expect_identical(kStats(x, se = FALSE)$estimate, c(apply(x, 2, function(column) kStats(column)$estimate)))
  expect_identical(kStats(x + 0), kStats(as.data.frame(x)))
  long <- matrix(c(x[-1], NA), ncol = 2)
  expect_identical(plain(kStats(long, na.rm = TRUE))[5:8, 2], kStats(long[-30000, 2])$estimate)
  group <- rep_len(1:20000, 60000)
  expect_identical(kStats(c(x), 20, by = group, se = FALSE)$estimate[20 * 19999 + 3], nKS(3, x[group == 20000]))
})

test_that("groups that are shared among threads keep their own rows and keys", {
  set.seed(3)
  x <- 1e6 + rexp(1e5)
  sparse <- sample(seq(-999L, 999L, 3L), 1e5, TRUE)
  for (key in list(sparse, replace(sparse, 1:9, NA), factor(sparse, -999:999, ordered = TRUE))) {
    table <- kStats(x, by = key, se = FALSE)
    expect_identical(table$estimate, c(sapply(split(x, key, drop = TRUE), function(part) sapply(1:4, nKS, part))))
    expect_identical(unique(table$group), sort(unique(key)))
  }
})

test_that("keys give their columns, in the order of aggregate", {
  keys <- list(day = as.Date("2024-01-01") + mtcars$gear, mtcars$am == 1, size = factor(mtcars$cyl, c(8, 5, 6, 4)))
  expected <- aggregate(mtcars$mpg, keys, function(x) nKS(1, x))
  table <- kStats(mtcars$mpg, 1, by = keys)
  expect_identical(as.list(table)[1:3], as.list(expected)[1:3])
  expect_identical(table$estimate, expected$x)
  ids <- bit64::as.integer64(c("9007199254740993", "-1", "9007199254740992", "-2", "-1"))
  table <- kStats(1:5, 1, by = ids)
  expect_identical(as.character(table$group), c("-2", "-1", "9007199254740992", "9007199254740993"))
  expect_identical(table$estimate, c(4, 3.5, 3, 1))
  expect_error(kStats(1:5, by = 1:4), "'by' must have one value for each of the 5")
  expect_error(kStats(1:4, by = list(order = 1:4)), "key named 'order'")
  expect_error(kStats(iris), "Species")
})

test_that("one variable gives a table without labels, whatever container holds it", {
  x <- c(1, 2, 3, 5, 8)
  for (held in list(t(x), cbind(x), data.frame(x), as.list(x))) expect_identical(kStats(held), kStats(x))
  expect_identical(kStats(cbind(x, 2 * x), 1)$variable, c("x", "V2"))
})

test_that("weights give results identical to those of the repeated data", {
  x <- messy(60, 3)
  weights <- rpois(60, 2)
  group <- sample(20, 60, TRUE)
  repeated <- rep(1:60, weights)
  expect_true(identical(kStats(x[, 1], na.rm = TRUE, weights = weights), kStats(x[repeated, 1], na.rm = TRUE)))
  expect_true(identical(kStats(x, weights = weights, by = group), kStats(x[repeated, ], by = group[repeated])))
  expect_true(identical(kVcov(x, weights = weights), kVcov(x[repeated, ])))
  expect_identical(kSums(x, weights = weights), kSums(x[repeated, ]))
  # Half zeros and half ones: k2 = N / (4 (N - 1)), and k3 = 0.
  expect_identical(kStats(0:1, 3, weights = c(2^53, 2^53))$estimate, c(0.5, 0.25, 0))
  expect_identical(kStats(0:1, 2, weights = c(2^40, 2^40))$estimate[2], 2^39 / (2^41 - 1))
  expect_error(kStats(1:2, weights = c(1, -1)), "frequencies.*negative")
  expect_error(kStats(1:2, weights = c(1, 0.5)), "frequencies.*whole.*Do not round survey weights")
  expect_error(kStats(1:2, weights = c(1, NA)), "frequencies.*missing")
  expect_error(kStats(1:2, weights = c(1, 2^53 + 2)), "frequencies.*2\\^53")
  expect_error(kStats(1:2000, weights = rep(2^53, 2000)), "2\\^63")
})

test_that("the types and covariances have their known values", {
  x <- c(1, 2, 3, 5, 8)
  expect_identical(kStats(x, type = "central")$estimate[4], 123.2)
  expect_identical(kStats(x, type = "factorial")$estimate[2:3], c(3.9, 4.3))
  expect_equal(kStats(x, type = "standardized")$estimate[3:4], c(0.926678533058289, 10 / 77), tolerance = 1e-15)
  expect_identical(kVcov(x, 2), matrix(c(1.54, 3.96, 3.96, 20.79), 2))
  expect_identical(is.na(kVcov(x)), outer(1:4, 1:4, "+") > 5)
  expect_identical(kVcov(iris[1:2], 2, by = iris$Species)$Sepal.Width.setosa, kVcov(iris$Sepal.Width[1:50], 2))
  expect_error(kStats(x, type = "c"), "'type' must be")
})

test_that("each window gives the estimates of its values alone", {
  x <- messy(90, 4)[, 1]
  x[c(30, 60)] <- c(NA, 1e15)
  for (na_rm in c(FALSE, TRUE)) {
    for (window in c(3, 10, 91, Inf)) {
      alone <- vapply(1:90, function(i) {
        if (i < window && window < Inf) rep(NA, 4) else kStats(x[max(1, i - window + 1):i], 4, na_rm)$estimate
      }, numeric(4))
      expect_true(identical(kRolling(x, window, na.rm = na_rm), t(alone)))
    }
  }
  long <- as.double(1:50000)
  expect_identical(kRolling(long, 3, 2)[-(1:2), ], cbind(long[-(1:2)] - 1, 1))
  expect_identical(dim(kRolling(numeric(), 3)), c(0L, 4L))
  expect_error(kRolling(x, 2.5), "'window' must be")
  expect_error(kRolling(cbind(x, x), 3), "one series")
})

test_that("printing gives no wrong reason after tables are joined or subsetted", {
  small <- kStats(c(1, 2, 3, 5, 8))
  missing <- kStats(c(1:20, NA))
  reasons <- function(table) grep("^No std", capture.output(print(table)), value = TRUE)
  expect_match(reasons(small[3:4, ]), "order 3, 4: too few data.*there are 5")
  expect_match(reasons(missing), "missing or infinite")
  for (joined in list(rbind(small, missing), rbind(small[1:2, ], missing[3:4, ]), dplyr::bind_rows(small, missing))) {
    expect_length(reasons(joined), 0)
    expect_length(reasons(joined[-(1:2), ]), 0)
  }
  grouped <- rbind(kStats(c(1, 2, 3, 5, 8), by = rep("a", 5)), kStats(c(1:20, NA), by = rep("b", 21)))
  expect_match(reasons(grouped[grouped$group == "a", ]), "in 2 rows: too few data")
  expect_match(reasons(grouped[grouped$group == "b", ]), "in 4 rows: the data hold missing")
  expect_identical(attr(kStats(1:9, type = "central")[c("order", "estimate")], "type"), "central")
})

test_that("the plot standardises each group by its own variance", {
  pdf(NULL)
  on.exit(dev.off())
  drawn <- plot(kStats(iris[1:2], by = iris$Species))
  shapes <- kStats(iris[1:2], by = iris$Species, type = "standardised")
  expect_equal(drawn$estimate, shapes$estimate[shapes$order > 2])
  expect_identical(plot(shapes, col = "grey")$std.error, shapes$std.error[shapes$order > 2])
  expect_warning(plot(rbind(kStats(1:9), kStats(2^(1:9)))), "several samples")
})

test_that("a tensor of many variables is complete, with NA only in the entries of a column that holds NA", {
  set.seed(5)
  x <- matrix(rnorm(1e4), 5)
  x[2, 7] <- NA
  x[3, 9] <- Inf
  tensor <- kTensor(x, 2)
  expect_equal(tensor[-9, -9], cov(x)[-9, -9])
  expect_true(identical(tensor[9, 6:8], c(NaN, NA, NaN)))
  tensor <- kTensor(x[, 11:17], 4)
  for (i in 1:20) {
    columns <- sample(7, 4, TRUE)
    expect_identical(tensor[t(columns)], nKM(tabulate(columns, 7), x[, 11:17]))
  }
})

test_that("constant data have no standard error of a standardised estimate", {
  for (se in list(TRUE, "normal")) {
    expect_identical(kStats(rep(2, 9), type = "standardised", se = se)$std.error, rep(NA_real_, 4))
    groups <- kStats(rep(2:3, 9), 1, by = rep(1:2, 9), type = "standardised", se = se)
    expect_identical(groups$std.error, rep(NA_real_, 2))
  }
})
