test_that("a column's name or a formula, in place of its values, is refused with advice", {
  cars <- mtcars[c("mpg", "cyl", "gear")]
  for (estimate in c(kStats, kVcov)) {
    for (data in list(cars, as.matrix(cars), cars$mpg)) {
      for (by in list("cyl", ~cyl, mpg ~ cyl, quote(cyl), list("cyl"), dplyr::vars(cyl))) {
        expect_error(estimate(data, by = by), "Write by = data[\"cyl\"]", fixed = TRUE)
      }
      for (weights in list("gear", ~gear)) {
        expect_error(estimate(data, weights = weights), "Write weights = data[[\"gear\"]]", fixed = TRUE)
      }
    }
    for (by in list(c("cyl", "gear"), list("cyl", "gear"), ~ cyl + gear)) {
      expect_error(estimate(cars, by = by), "by = data[c(\"cyl\", \"gear\")]", fixed = TRUE)
    }
    expect_error(estimate(mpg ~ cyl, cars), "x = data$y, by = data[\"g\"]", fixed = TRUE)
    expect_error(estimate(cars, by = c("a", "b")), "one value for each of the 32")
  }
})

test_that("the list from split is refused with advice, as the data or as the groups", {
  for (estimate in c(kStats, kVcov)) {
    for (data in list(iris$Sepal.Width, iris[1:2])) {
      for (key in list(iris$Species, iris$Petal.Width > 1)) {
        expect_error(estimate(split(data, key)), "split.*groups as 'by'")
        expect_error(estimate(data, by = split(data, key)), "For split(x, g), write by = g", fixed = TRUE)
      }
    }
  }
})

test_that("keys that only look like these mistakes are accepted", {
  expect_identical(kStats(5, 1, by = "cyl")$group, "cyl")
  expect_identical(kStats(5, 1, by = list(a = "cyl", b = "gear"))$b, "gear")
  expect_identical(kStats(data.frame(cyl = 1:2, gear = 3:4), 1, by = c("cyl", "gear"))$estimate, c(1, 2, 3, 4))
  expect_identical(kStats(t(1:4), 1, by = list(c(1, 1, 2, 2)))$estimate, c(1.5, 3.5))
  expect_identical(kStats(list(a = 1, b = 2, c = 6), 1)$estimate, 3)
})

test_that("an R call in the place of a polynomial's text is refused with what is wanted", {
  for (convert in c(asLatex, asExpression, MFB2Set)) {
    for (code in list(asExpression(eBellPol(3)), expression(a + b), y ~ a)) {
      expect_error(convert(code), "must be the text of a polynomial.*asExpression")
    }
  }
})
