skip_if_not(Sys.info()[["sysname"]] == "Linux")
local_plain_java()

test_that("under a cap on memory a worker fits itself to it, with no warning", {
  expect_worker(first_calls(ulimit = "-v 2000000"))
  expect_worker(first_calls(options(java.parameters = "-Xmx4g"), ulimit = "-v 3000000"))
  expect_worker(first_calls(options(java.parameters = c("-Xms2g", "-Xmx2g")), ulimit = "-d 1000000"))
  # This JVM starts, but it would end R when its heap grew to the cap.
  expect_worker(first_calls(rJava::.jinit(parameters = c("-Xms16m", "-Xmx4g")), ulimit = "-d 1000000"), has_jvm = TRUE)
})

test_that("R may use most of its cap, and so may its forked children, before and after the first call", {
  result <- in_new_r(ulimit = "-v 2000000", {
    reserved <- vector("raw", 1.2e9)
    in_children <- function() unlist(parallel::mclapply(1:2, kStatisticsJ::ff, n = 6, mc.cores = 2))
    c(in_children(), kStatisticsJ::ff(6, 3), in_children(), kStatisticsJ::ff(6, 4))
  })
  expect_identical(result, list(value = c(6, 30, 120, 6, 30, 360), output = ""))
})

test_that("a cap that is too low for any JVM gives an error that names it, and leaves no file", {
  folder <- scratch()
  result <- in_new_r(ulimit = "-v 330000", wd = folder, {
    tryCatch(kStatisticsJ::ff(6, 3), error = conditionMessage)
  })
  expect_match(result$value, "cannot start Java under the cap on memory \\(ulimit -v 330000\\).*needs about ulimit -v")
  expect_length(list.files(folder), 0)
})

# The message of a call that needs about 900 MB of heap.
refusal_with <- function(parameters, ...) {
  eval(bquote(in_new_r(..., {
    options(java.parameters = .(parameters))
    tryCatch(kStatisticsJ::bellTriangle(3000, 1:3000), error = conditionMessage)
  })))$value
}

test_that("advice about memory is advice that the cap and the variables allow", {
  expect_match(refusal_with("-Xmx100m", ulimit = "-v 8000000"), "or restart R.*java.parameters = \"-Xmx2g")
  expect_match(refusal_with("-Xmx4g", ulimit = "-d 1000000"), "or raise the cap.*\\(ulimit -d 1000000\\).* MB$")
  expect_match(refusal_with("-Xmx4g", env = c("_JAVA_OPTIONS" = "-Xmx100m")), "-Xmx2g in the variable _JAVA_OPTIONS")
  advice <- refusal_with("-Xmx100m", ulimit = "-v 1500000")
  expect_match(advice, "raise the cap on memory \\(ulimit -v 1500000\\).*To use all of that.*-Xmx[0-9]+m")
  # A worker that follows the advice has the heap that was promised, of which three quarters are usable.
  heap <- sub(".*-Xmx([0-9]+)m.*", "\\1", advice)
  usable <- sub(".*limit of ([0-9]+) MB.*", "\\1", refusal_with(paste0("-Xmx", heap, "m"), ulimit = "-v 1500000"))
  expect_equal(as.double(usable), 0.75 * as.double(heap), tolerance = 0.05)
})

test_that("a worker that fills its heap under a cap says so, and answers the next call", {
  result <- in_new_r(ulimit = "-v 700000", {
    list(tryCatch(kStatisticsJ::countP(rep(1, 1.2e7)), error = conditionMessage), kStatisticsJ::ff(6, 3))
  })$value
  expect_match(result[[1]], "out of memory.*raise the cap on memory \\(ulimit -v 700000\\)")
  expect_identical(result[[2]], 120)
})

test_that("under a cap, the worker has the limits that a JVM inside R would have had", {
  refusal <- function(setup, ...) {
    eval(bquote(in_new_r(ulimit = "-v 16000000", ..., {
      .(substitute(setup))
      list(tryCatch(kStatisticsJ::intPart(10), error = conditionMessage), nrow(showConnections()))
    })))$value
  }
  expect_limit <- function(found, limit) {
    expect_match(found[[1]], paste("past the limit of", limit))
    expect_identical(found[[2]], 2L)
  }
  expect_limit(refusal(options(java.parameters = "-Dkstatistics.maxEntries=41")), 41)
  # A JVM inside R does not read JDK_JAVA_OPTIONS.
  variables <- c(JAVA_TOOL_OPTIONS = "-Dkstatistics.maxSize=7", JDK_JAVA_OPTIONS = "-Dkstatistics.maxSize=1e9")
  expect_limit(refusal(NULL, env = variables), 7)
  # The two processors keep the threads of this JVM, and the addresses that they reserve, well within the cap.
  running <- c("-Xmx64m", "-XX:ActiveProcessorCount=2", "-Dkstatistics.maxEntries=40")
  expect_limit(eval(bquote(refusal(rJava::.jinit(parameters = .(running))))), 40)
})

test_that("under a cap, the worker has the heap of a JVM that is running", {
  refusal <- in_new_r(ulimit = "-v 16000000", {
    rJava::.jinit(parameters = c("-Xmx2g", "-XX:+UseG1GC", "-XX:ActiveProcessorCount=2"))
    tryCatch(kStatisticsJ::mkT(0, 4e8), error = conditionMessage)
  })$value
  usable <- as.double(sub(".*limit of ([0-9]+) MB.*", "\\1", refusal))
  expect_gte(usable, 0.75 * 2048)
  expect_lt(usable, 0.76 * 2048)
})

test_that("under a low cap on threads, R survives with an answer or an error that names the cap", {
  skip_if_not(nzchar(Sys.which("prlimit")))
  # The cap is set once R runs, because the user's other processes may already exceed it.
  found <- first_calls(system2("prlimit", c("--nproc=12", "--pid", Sys.getpid())))
  expect_false(found$has_jvm)
  # Linux does not hold root to the cap.
  if (is.character(found$values)) expect_match(found$values, "ulimit -u 12") else expect_worker(found)
})

test_that("a worker that is refused its threads gives an error that says so", {
  refused <- file.path(scratch(), "java")
  writeLines(c("#!/bin/sh", "echo java.lang.OutOfMemoryError: unable to create native thread", "exit 1"), refused)
  Sys.chmod(refused)
  found <- eval(bquote(first_calls({
    assignInNamespace("thread_cap", function() 12, "kStatisticsJ")
    assignInNamespace("java_commands", function() .(refused), "kStatisticsJ")
  })))
  expect_match(found$values, "cannot start Java.*native thread.*raise the cap.*\\(ulimit -u 12\\)")
})

test_that("other users' threads do not count against the cap", {
  expect_in_process(first_calls(assignInNamespace("machine_threads", function() Inf, "kStatisticsJ")))
})
