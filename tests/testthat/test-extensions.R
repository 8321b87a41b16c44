test_that("kStats gives the unbiased variance, and says why where there is none", {
  table <- kStats(c(1, 2, 3, 5, 8))
  expect_s3_class(table, "data.frame")
  expect_identical(table$estimate, c(3.8, 7.7, 19.8, 7.7))
  expect_equal(table$std.error^2, c(1.54, 20.79, NA, NA), tolerance = 1e-15)
  expect_output(print(table), "order 3, 4: too few data")
  expect_output(print(kStats(c(0, 0, 1, 1), 2)), "order 2: .*negative")
  expect_output(print(kStats(c(1:9, NA), 2)), "missing")
  expect_identical(kStats(c(1:9, NA), 2, na.rm = TRUE), kStats(1:9, 2))

  # Fisher's estimate of the variance of k2.
  n <- length(rivers)
  fisher <- (2 * n * var(rivers)^2 + (n - 1) * nKS(4, rivers)) / (n * (n + 1))
  expect_equal(kStats(rivers)$std.error[1:2]^2, c(var(rivers) / n, fisher), tolerance = 1e-14)
})

test_that("the plot shows standardised cumulants", {
  pdf(NULL)
  on.exit(dev.off())
  table <- kStats(faithful$eruptions, 6)
  shown <- plot(table)
  expect_equal(shown$estimate, table$estimate[3:6] / sd(faithful$eruptions)^(3:6))
  expect_equal(shown$std.error, table$std.error[3:6] / sd(faithful$eruptions)^(3:6))
  expect_error(plot(kStats(rep(1, 9))), "variance")
})

test_that("kTensor holds every joint k-statistic", {
  expect_equal(kTensor(trees, 2), cov(trees), tolerance = 1e-15)
  tensor <- kTensor(trees, 4)
  expect_identical(dimnames(tensor), rep(list(names(trees)), 4))
  cells <- arrayInd(seq_along(tensor), dim(tensor))
  expect_identical(c(tensor), apply(cells, 1, function(cell) nKM(tabulate(cell, 3), trees)))
})

test_that("a formula evaluates to its estimator", {
  x <- c(1, 2, 3, 5, 8, 13, -4)
  y <- c(2, 0, 1, 7, -1, 3, 3)
  sums <- c(n = 7, setNames(lapply(1:6, function(r) sum(x^r)), paste0("s", 1:6)))
  expect_equal(eval(asExpression(kFormula(2)), list(n = 11, s1 = 3, s2 = 7)), (11 * 7 - 3^2) / (11 * 10))
  for (L in list(1, 3, 6, list(2, 2), list(3, 2, 1))) {
    expect_equal(eval(asExpression(kFormula(L)), sums), nPolyk(L, x), tolerance = 1e-12)
  }
  for (i in 0:3) for (j in 0:2) sums[[sprintf("s[%d,%d]", i, j)]] <- sum(x^i * y^j)
  for (L in list(c(2, 1), list(c(2, 1), c(1, 1)))) {
    expect_equal(eval(asExpression(kFormula(L)), sums), nPolyk(L, cbind(x, y)), tolerance = 1e-12)
  }
})

test_that("bellTriangle holds the partial Bell polynomials", {
  set.seed(1)
  v <- rnorm(170)
  triangle <- bellTriangle(170, v)
  for (cell in list(c(1, 1), c(9, 4), c(4, 9), c(170, 1), c(170, 85), c(170, 170))) {
    expect_equal(triangle[cell[1], cell[2]], e_eBellPol(cell[1], cell[2], v), tolerance = 1e-15)
  }
  expect_equal(triangle[1:8, 3], compose_derivatives(c(0, 0, 1), v[1:8]), tolerance = 1e-12)
})

test_that("moments and cumulants convert both ways", {
  expect_identical(cumulantsToMoments(rep(1, 8)), c(1, 2, 5, 15, 52, 203, 877, 4140))
  expect_identical(momentsToCumulants(factorial(1:10)), factorial(0:9))
  # A normal pair with unit variances and correlation 1/2, by Isserlis' theorem.
  cumulants <- matrix(c(0, 0, 1, 0, 0.5, 0, 1, 0, 0), 3)
  moments <- matrix(c(1, 0, 1, 0, 0.5, 0, 1, 0, 1.5), 3)
  expect_identical(cumulantsToMoments(cumulants), moments)
  expect_identical(momentsToCumulants(moments), cumulants)
})

test_that("countPartitions counts what mkmSet lists", {
  expect_identical(countPartitions(rep(2, 8)), 132315780)
  for (i in list(12, c(4, 3), c(2, 0, 3, 1))) expect_equal(countPartitions(i), length(mkmSet(i)))
})

test_that("nestedMFB composes three series", {
  expect_identical(nestedMFB(c(2, 1), 2), MFB(c(2, 1), 2))
  formula <- asExpression(nestedMFB(5, c(1, 1)))
  at <- function(f, g, h) eval(formula, c(indexed("f", f), indexed("g", g), indexed("h", h)))
  expect_identical(at(rep(1, 5), rep(1, 5), rep(1, 5)), 358)
  f <- c(2, -1, 3, 5, -2)
  g <- c(1, 4, -3, 2, 7)
  h <- c(-2, 3, 1, -5, 4)
  expect_equal(at(f, g, h), compose_derivatives(f, compose_derivatives(g, h))[5])
})

test_that("centralBellPol is eBellPol at the odd values", {
  at <- function(p, y) eval(asExpression(p), setNames(as.list(y), paste0("y", seq_along(y))))
  expect_identical(at(centralBellPol(6, 4), rep(1, 6)), 5)
  expect_identical(at(centralBellPol(5, 3), rep(1, 5)), 5 / 2)
  y <- c(3, 1, -4, 1, 5, 9, -2, 6, 5)
  expect_equal(at(centralBellPol(9), y), compose_derivatives(rep(1, 9), y * (1:9 %% 2) / 2^(0:8))[9])
})

test_that("polynomials become calls and LaTeX", {
  call <- asExpression(eBellPol(4, 2))
  expect_identical(eval(call, list(y1 = 1, y2 = -2, y3 = 3)), 24)
  expect_identical(eval(D(call, "y2"), list(y2 = -2)), -12)
  expect_equal(eval(asExpression(oBellPol(5, 3)), list(y1 = 2, y2 = 3, y3 = 5)), 3 * 2 * 3^2 + 3 * 2^2 * 5)
  expect_equal(eval(asExpression(eBellPol(35)), setNames(as.list(rep(1, 35)), paste0("y", 1:35))), e_eBellPol(35))
  expect_identical(unclass(asLatex(eBellPol(4, 2))), "3 y_{2}^{2} + 4 y_{1} y_{3}")
})
