test_that("sums stand wherever data do", {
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

test_that("asking beyond their order says what order is needed", {
  sums <- kSums(1:20)
  expect_error(nKS(5, sums), "sums of order 5, but those in 'V' have order 4")
  expect_error(kStats(sums, se = TRUE), "need sums of order 8.*se = FALSE")
  expect_error(kVcov(sums, 3), "need sums of order 6")
  expect_error(kTensor(sums, 5), "sums of order 5")
  expect_error(kSums(sums, 6), "sums of order 6")
  expect_error(kRolling(sums, 3), "holds sums")
  expect_error(kStats(sums, 2, by = 1:20), "holds sums")
  expect_error(nKS(2, kSums(trees)), "have 3 values")
})

test_that("sums merge and part exactly", {
  first <- kSums(airquality[1:100, ], 3)
  rest <- kSums(airquality[-(1:100), ], 3)
  expect_identical(first + rest, kSums(airquality, 3))
  expect_identical(kSums(airquality, 3) - rest, first)
  expect_identical(kSums(kSums(trees, 5), 2), kSums(trees, 2))
  expect_identical(kSums(1:5) + kSums(numeric()), kSums(1:5))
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
