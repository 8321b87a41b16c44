releases <- file.path(checkout, "tests", "releases")
source(file.path(releases, "offers.R"), local = TRUE)

of_each_release <- function(name) {
  files <- Sys.glob(file.path(releases, "*", name))
  expect_gt(length(files), 0)
  files
}

promises <- function(name, columns) {
  read.table(file.path(releases, name), sep = "|", quote = "", strip.white = TRUE, col.names = c("release", columns))
}

test_that("all that a release offered is still offered", {
  offered <- offers(checkout)
  for (listing in of_each_release("offers.txt")) {
    lost <- broken(readLines(listing), offered)
    expect(length(lost) == 0, paste(c(paste("These lines of", listing, "no longer hold:"), lost), collapse = "\n"))
  }
})

test_that("the guard lets an R function gain arguments at the end, and nothing else change", {
  promised <- "r f(a, b = 1)"
  expect_length(broken(promised, "r f(a, b = 1, c = 2)"), 0)
  for (changed in c("r f(b = 1, a)", "r f(a, b = 10)", "r f(a, c = 2, b = 1)", "r f(a)", "r g(a, b = 1)")) {
    expect_identical(broken(promised, changed), promised)
  }
  expect_length(broken("java A: public void f(int)", "java A: public void f(int, int)"), 1)
})

test_that("each released option still sets its limit", {
  released <- promises("options.txt", c("option", "call"))
  for (i in seq_len(nrow(released))) {
    call <- str2lang(released$call[i])
    expect_error(eval(call), NA)
    old <- options(setNames(list(1), released$option[i]))
    refusal <- tryCatch(eval(call), error = conditionMessage, finally = options(old))
    expect_match(toString(refusal), released$option[i], fixed = TRUE)
  }
})

test_that("the build leaves each released file", {
  files <- sub("VERSION", packageVersion("kStatisticsJ"), promises("files.txt", "file")$file)
  expect_identical(files[!file.exists(file.path(checkout, files))], character())
})

test_that("a saved table prints as it did, and plots", {
  pdf(NULL)
  on.exit(dev.off())
  x <- c(1, 2, 3, 5, 8, 13, 21, 34, 55)
  for (file in of_each_release("kStats.rds")) {
    saved <- readRDS(file)
    expect_identical(capture.output(print(saved)), readLines(sub("rds$", "txt", file)))
    expect_equal(plot(saved)$estimate, vapply(3:5, nKS, 0, x) / sd(x)^(3:5))
    expect_equal(plot(saved)$std.error, saved$std.error[3:5] / sd(x)^(3:5))
    expect_identical(kStats(x, 5)[names(saved)], saved[names(saved)])
  }
})
