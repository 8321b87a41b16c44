skip_on_os("windows")

# Goes as deep as R allows, and calls at every level on the way back, so that Java is first entered at its very edge.
from_every_depth <- function(setup) {
  eval(bquote(in_new_r({
    library(kStatisticsJ)
    .(substitute(setup))
    calls <- function() list(nKS(2, 1:23999), length(mkmSet(c(4, 4))), unclass(eBellPol(4, 1)))
    has_room <- function() Cstack_info()[[2]] < min(Cstack_info()[[1]], 2^23) - 8e5 && sys.nframe() < 1500
    descend <- function() c(if (has_room()) sapply(1, function(i) descend(), simplify = FALSE)[[1]], list(calls()))
    c(descend(), descend())
  })))
}

expect_right_everywhere <- function(result) {
  expect_identical(result$output, "")
  expect_gt(length(result$value), 200)
  expect_identical(unique(result$value), list(list(23999 * 24000 / 12, 109L, "(y4)")))
}

test_that("a call works at any depth, be it the first or a later one", {
  expect_right_everywhere(from_every_depth(NULL))
  expect_right_everywhere(from_every_depth(ff(6, 3)))
})

test_that("a call works at any depth in another package's JVM, whatever its stack", {
  expect_right_everywhere(from_every_depth(rJava::.jinit()))
  expect_right_everywhere(from_every_depth(rJava::.jinit(parameters = "-Xss1m")))
})

test_that("a call works far down a stack that has no limit", {
  skip_if(system("ulimit -s unlimited") != 0)
  script <- as_script(quote({
    rJava::.jinit()
    nested <- function(n) if (n == 0) kStatisticsJ::ff(6, 3) else tryCatch(nested(n - 1), warning = stop)
    cat(unique(sapply(c(100, 30:0), nested)))
  }))
  rscript <- file.path(R.home("bin"), "Rscript")
  expect_identical(run("sh", c("-c", "ulimit -s unlimited; \"$0\" \"$1\"", rscript, script)), "120")
})

test_that("a failed call, ours or another package's, does not spoil the next", {
  result <- in_new_r({
    rJava::.jinit()
    leave_exception <- function() try(rJava::.jthrow("java/lang/IllegalStateException", "theirs"), silent = TRUE)
    bottomless <- function() c(kStatisticsJ::ff(6, 3), sapply(1, function(i) bottomless()))
    leave_exception()
    first <- kStatisticsJ::ff(6, 3)
    leave_exception()
    second <- kStatisticsJ::ff(6, 3)
    overflow <- try(bottomless(), silent = TRUE)
    list(first, second, class(overflow), kStatisticsJ::ff(6, 3), rJava::.jcall("java/lang/Math", "I", "abs", -1L))
  })
  expect_identical(result$value, list(120, 120, "try-error", 120, 1L))
})
