source(file.path(checkout, "tests", "renjin", "outcome.R"), local = TRUE)

test_that("every exported function shows its value, unless that is NULL or it installs a package", {
  cases <- Filter(function(case) is.null(case$expected$error), read_cases(file.path(checkout, "tests", "conformance")))
  # One recorded case of each function is enough, and one more of each function that can print its result instead.
  cases <- cases[!duplicated(lapply(cases, function(case) list(case$fn, is.null(case$expected$value))))]
  home <- new.env()
  calls <- c(
    lapply(cases, function(case) as.call(c(as.name(case$fn), case$args))),
    withr::with_dir(checkout, extension_calls(home))
  )
  called <- vapply(calls, function(call) deparse1(call[[1]]), "")
  exported <- getNamespaceExports("kStatisticsJ")
  calls <- calls[called %in% exported]
  called <- called[called %in% exported]
  capture.output(outcomes <- lapply(calls, function(call) outcome_of(eval(call, home))))
  expect_identical(called[vapply(outcomes, has_wrong_visibility, NA)], character())
  expect_identical(setdiff(exported, answering_functions(called, outcomes)), "installAlias")
  expect_invisible(installAlias(scratch()))
})

# GNU R ignores what the code of on.exit returns. So this test guards Renjin's printing even where Renjin is not at
# hand.
test_that("no code that runs on exit is an 'if', which in Renjin would hide the function's value", {
  functions <- Filter(is.function, as.list(asNamespace("kStatisticsJ")))
  has_if <- function(f) any(grepl("on.exit(if ", deparse(f), fixed = TRUE))
  expect_identical(names(Filter(has_if, functions)), character())
})
