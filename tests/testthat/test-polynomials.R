test_that("a new family is built by editing the rows of MFB", {
  # 24 times the elementary symmetric polynomial of degree 4, in power sums.
  rows <- lapply(MFB2Set(MFB(4, 1)), function(row) {
    if (row[3] == "f") return(c(row[1:2], "", "", "1"))
    weight <- sprintf("%s*((-factorial(%s - 1))^%s)", row[2], row[4], row[5])
    c(row[1], weight, sub("^1)", ")", sprintf("(p%s^%s)", row[4], row[5]), fixed = TRUE), "", "1")
  })
  expect_identical(unclass(Set2expr(rows)), "(p1^4) - 6(p1^2)(p2) + 3(p2^2) + 8(p1)(p3) - 6(p4)")
})

test_that("only Set2expr runs text, and in the caller's frame", {
  twice <- function(x) 2 * x
  expect_identical(unclass(Set2expr(list(c("1", "twice(3)", "x", "1", "2")))), "6x[1]^2")
  file <- tempfile()
  code <- sprintf("file.create('%s')", file)
  expect_error(e_MFB(1, 1, paste0("f[1]=1, g[1]=", code)), "file")
  expect_error(e_GCBellPol(1, 1, paste0("g[1]=", code)), "file")
  expect_error(asExpression(code), "file")
  expect_error(asLatex(code), "file")
  expect_false(file.exists(file))
})

test_that("e_MFB composes series", {
  set.seed(1)
  f <- runif(7, -1, 1)
  g <- runif(7, -1, 1)
  expect_equal(vapply(1:7, function(n) e_MFB(n, 1, f[1:n], g[1:n]), 0), compose_derivatives(f, g), tolerance = 1e-12)
})

test_that("values may be given as text", {
  expect_identical(e_eBellPol(4, 2, c("1", "-2", "6/2")), 24)
  expect_identical(e_MFB(2, 1, c("1", "2"), c("1/2", "3")), 3.5)
})

test_that("text ignores OutDec and scipen", {
  plain <- e_GCBellPol(2, 1, "g[1]=0.5, g[2]=3e-7")
  old <- options(OutDec = ",", scipen = 100)
  on.exit(options(old))
  expect_identical(e_GCBellPol(2, 1, "g[1]=0.5, g[2]=3e-7"), plain)
  expect_identical(unclass(plain), "0.25(y^2) + 3e-07(y)")
})

test_that("long results and long printing arrive whole", {
  expect_length(intPart(45), 89134)
  expect_length(capture.output(intPart(35, TRUE)), 14883 + 1)
  expect_length(gregexpr(" + ", eBellPol(35), fixed = TRUE)[[1]], 14883 - 1)
})
