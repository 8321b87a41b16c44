skip_on_os("windows")

test_that("a bootstrap in forked children is right after the parent has started Java", {
  result <- in_new_r({
    library(kStatisticsJ)
    x <- rexp(2e5)
    # The partitions make enough garbage for several collections.
    replicate_one <- function(seed) {
      set.seed(seed)
      c(nKS(4, sample(x, replace = TRUE)), length(mkmSet(c(8, 8))))
    }
    serial <- lapply(1:8, replicate_one)
    list(serial, parallel::mclapply(1:8, replicate_one, mc.cores = 2), lapply(1:8, replicate_one))
  })$value
  expect_identical(result[[2]], result[[1]])
  expect_identical(result[[3]], result[[1]])
})

test_that("a child's worker opens no port, reports errors, and ends with it", {
  result <- eval(bquote(in_new_r({
    running_workers <- .(running_workers)
    rJava::.jinit()
    child <- parallel::mccollect(parallel::mcparallel({
      count <- length(kStatisticsJ::mkmSet(rep(1, 10)))
      refusal <- tryCatch(kStatisticsJ::intPart(1e9), error = conditionMessage)
      ports <- vapply(running_workers(), function(worker) sum(grepl("INET", ps::ps_connections(worker)$family)), 0L)
      list(count = count, refusal = refusal, ports = ports)
    }))
    while (length(running_workers()) > 0) Sys.sleep(0.1)
    child[[1]]
  })))$value
  expect_identical(result[c("count", "ports")], list(count = 115975L, ports = 0L))
  expect_match(result$refusal, "limit")
})

test_that("children start Java themselves, and may fork again", {
  result <- in_new_r({
    variance <- function(i) kStatisticsJ::nKS(2, i * c(1, 2, 3))
    unlist(parallel::mclapply(1:2, function(i) c(variance(i), parallel::mclapply(3:4, variance))))
  })
  expect_identical(result$value, c(1, 9, 16, 4, 9, 16))
})

test_that("PSOCK clusters work", {
  result <- in_new_r({
    kStatisticsJ::ff(6, 3)
    cluster <- parallel::makePSOCKcluster(2, master = "127.0.0.1")
    variances <- parallel::parSapply(cluster, 1:3, function(i) kStatisticsJ::nKS(2, i * c(1, 2, 3)))
    parallel::stopCluster(cluster)
    variances
  })
  expect_identical(result$value, c(1, 4, 9))
})

test_that("a worker starts whatever the environment asks of Java, and keeps to its heap", {
  asked <- c(
    JAVA_TOOL_OPTIONS = "-XX:+UseG1GC", JDK_JAVA_OPTIONS = "-XX:+UseParallelGC --no-such-option",
    "_JAVA_OPTIONS" = "-Xms1100m -Xmx1200m"
  )
  result <- eval(bquote(in_new_r(env = asked, {
    running_workers <- .(running_workers)
    kStatisticsJ::ff(6, 3)
    child <- parallel::mcparallel(list(kStatisticsJ::ff(6, 2), ps::ps_cmdline(running_workers()[[1]])))
    parallel::mccollect(child)[[1]]
  })))$value
  expect_identical(result[[1]], 30)
  expect_identical(utils::tail(grep("^-Xmx", result[[2]], value = TRUE), 1), "-Xmx1200m")
})

test_that("a worker can be closed while a cluster that was started after it still holds its pipe", {
  result <- in_new_r({
    options(java.parameters = "-Xmx8gb")
    first <- suppressWarnings(kStatisticsJ::ff(6, 2))
    cluster <- parallel::makePSOCKcluster(1, master = "127.0.0.1")
    closeAllConnections()
    second <- kStatisticsJ::ff(6, 3)
    unloadNamespace("kStatisticsJ")
    c(first, second, nrow(showConnections()))
  })
  expect_identical(result$value, c(30, 120, 0))
})
