test_that("text keys give the same groups as their factor, in the locale's order", {
  set.seed(1)
  x <- rnorm(3000)
  accented <- "caf\u00e9"
  pools <- list(
    paste0("id", 1:400), c(letters, LETTERS, "a b", "ab", "", "_", NA),
    c(accented, iconv(accented, "UTF-8", "latin1"), "cafe", "cafz"), rawToChar(charToRaw(accented)), NA_character_
  )
  for (pool in pools) {
    key <- sample(pool, 3000, TRUE)
    table <- kStats(x, 2, by = key)
    expected <- kStats(x, 2, by = factor(key))
    expect_identical(table$group, as.character(expected$group))
    expect_identical(table$estimate, expected$estimate)
  }
})

test_that("a row is in no group if the is.na method of its text key says that the key is missing", {
  key <- haven::labelled_spss(c("a", "a", "none", "b"), na_values = "none")
  expect_identical(kStats(c(1, 3, 100, 7), 1, by = key)$estimate, c(2, 7))
})

test_that("the groups of several columns keep their labels when threads share the work", {
  set.seed(2)
  x <- cbind(a = rnorm(30000), b = 100 + rexp(30000), c = 0.1)
  key <- sample(50, 30000, TRUE)
  for (columns in list(1:2, 1:3)) {
    table <- kStats(x[, columns], by = key)
    alone <- lapply(columns, function(j) lapply(split(x[, j], key), function(part) kStats(part)$estimate))
    expect_identical(table$estimate, unlist(alone, use.names = FALSE))
  }
})

test_that("a row of weight 0 joins no group, even if NA is a level", {
  key <- addNA(factor(c("a", "a", "b", "b", "b")))
  table <- kStats(1:5, 1, by = key, weights = c(1, 0, 1, 1, 1))
  expect_identical(as.character(table$group), c("a", "b"))
  expect_identical(table$estimate, c(1, 4))
  expect_identical(kStats(1:5, 1, by = replace(key, 5, NA), weights = c(1, 0, 1, 1, 1))$estimate, c(1, 3.5, 5))
})
