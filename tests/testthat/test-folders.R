# Java starts, or the worker answers, whatever folders R is working in.
skip_on_os("windows")
local_plain_java()

accented_folder <- function() {
  folder <- paste0(scratch(), "/donn\xc3\xa9es")
  dir.create(folder)
  folder
}

test_that("the working directory may have been deleted, before or after Java has started", {
  delete <- quote(unlink(getwd(), recursive = TRUE))
  # A shell that starts in a deleted folder complains of it, so the output is not checked.
  answers <- function(setup) eval(bquote(first_calls(.(setup), wd = scratch())))[c("values", "warnings")]
  expected <- list(values = right_values, warnings = character())
  expect_identical(answers(delete), expected)
  expect_identical(answers(bquote(c(rJava::.jinit(), .(delete)))), expected)
  expect_identical(answers(bquote(c(kStatisticsJ::ff(6, 3), .(delete)))), expected)
})

test_that("the locale need not be able to spell the working directory", {
  skip_on_os("mac")
  expect_worker(first_calls(env = c(LC_ALL = "C"), wd = accented_folder()), has_jvm = TRUE)
  # Java keeps the directory in which it started. Here it has also failed once already, before the package was reloaded.
  found <- first_calls(env = c(LC_ALL = "C"), wd = accented_folder(), {
    kStatisticsJ::ff(6, 3)
    unloadNamespace("kStatisticsJ")
    setwd(tempdir())
  })
  expect_worker(found, has_jvm = TRUE)
})

test_that("the locale need not be able to spell the temporary folder, in the trial or in a worker", {
  variables <- c(LC_ALL = "C", TMPDIR = accented_folder())
  expect_in_process(first_calls(options(java.parameters = "-Xmx200m"), variables))
  expect_worker(first_calls(options(java.parameters = "-Xmx8gb"), variables), "Invalid maximum heap size")
})

test_that("a library may have an accented name in a Latin-1 locale", {
  locales <- scratch()
  made <- try(run("localedef", c("-i", "en_US", "-f", "ISO-8859-1", file.path(locales, "en_US.ISO-8859-1"))), TRUE)
  skip_if(inherits(made, "try-error"), "this system cannot make a Latin-1 locale")
  # The new process renames the library, because this one may be unable to spell the name.
  found <- first_calls(env = c(LOCPATH = locales, LC_ALL = "en_US.ISO-8859-1", LIB = copied_library()), {
    lib <- paste0(Sys.getenv("LIB"), "\xe9")
    stopifnot(l10n_info()[["Latin-1"]], file.rename(Sys.getenv("LIB"), lib))
    library(kStatisticsJ, lib.loc = lib)
  })
  expect_in_process(found)
})
