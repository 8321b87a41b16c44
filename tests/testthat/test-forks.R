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
  result <- in_new_r({
    rJava::.jinit()
    in_child <- function(i) {
      count <- length(kStatisticsJ::mkmSet(rep(1, 10)))
      refusal <- tryCatch(kStatisticsJ::intPart(1e9), error = conditionMessage)
      worker <- ps::ps_children(ps::ps_handle())[[1]]
      ports <- sum(grepl("INET", ps::ps_connections(worker)$family))
      list(count = count, refusal = refusal, name = ps::ps_name(worker), pid = ps::ps_pid(worker), ports = ports)
    }
    children <- parallel::mclapply(1:2, in_child, mc.cores = 2)
    is_running <- function(child) {
      tryCatch(ps::ps_status(ps::ps_handle(child$pid)) != "zombie", error = function(e) FALSE)
    }
    while (any(vapply(children, is_running, NA))) Sys.sleep(0.1)
    children
  })$value
  expect_length(result, 2)
  for (child in result) {
    expect_identical(child[c("count", "name", "ports")], list(count = 115975L, name = "java", ports = 0L))
    expect_match(child$refusal, "limit")
  }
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
  result <- in_new_r(env = asked, {
    kStatisticsJ::ff(6, 3)
    in_child <- function(i) list(kStatisticsJ::ff(6, i), ps::ps_cmdline(ps::ps_children(ps::ps_handle())[[1]]))
    parallel::mclapply(1:2, in_child, mc.cores = 2)
  })$value
  expect_identical(lapply(result, `[[`, 1), list(6, 30))
  expect_identical(utils::tail(grep("^-Xmx", result[[1]][[2]], value = TRUE), 1), "-Xmx1200m")
})
