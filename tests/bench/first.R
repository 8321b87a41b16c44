# Times the first call of a function in a fresh R session, which is the only call that many users make. Run it from the
# top of the checkout, on a quiet machine.
source("tests/conformance/live.R")
source("tests/bench/timing.R")

# Returns the milliseconds that it takes to load the package, which for ours includes starting Java, then those of the
# call, and then the peak memory of the process in MB, where Linux reports it. Each is the median of five sessions.
in_fresh_session <- function(package, setup, call) {
  is_installed <- if (package == "kStatistics") is_original_installed() else nzchar(system.file(package = package))
  if (!is_installed) return(rep(NA, 3))
  code <- bquote({
    .(str2lang(setup))
    start <- system.time({
      suppressMessages(library(.(package), character.only = TRUE))
      if (.(package) == "kStatisticsJ") ff(6, 3)
    })
    first <- system.time(.(str2lang(call)))
    status <- if (file.exists("/proc/self/status")) grep("VmHWM", readLines("/proc/self/status"), value = TRUE)
    cat(1000 * start[[3]], 1000 * first[[3]], c(as.numeric(gsub("[^0-9]", "", status)) / 1024, NA)[1])
  })
  script <- tempfile()
  writeLines(deparse(code), script)
  once <- function() scan(text = system2(file.path(R.home("bin"), "Rscript"), script, TRUE), quiet = TRUE)
  apply(replicate(5, once()), 1, median)
}

compare <- function(setup, ours, package = "kStatistics", peer = ours) {
  figures <- c(in_fresh_session("kStatisticsJ", setup, ours), in_fresh_session(package, setup, peer))
  cat(sprintf("%-40s %s  %s::%s, after %s\n", ours, in_columns(figures), package, peer, setup))
}

headings <- sprintf("%9s", c("start, ms", "call, ms", "peak MB", "peer", "call, ms", "peak MB"))
cat(sprintf("%-40s", "First call in a fresh session"), headings, "\n")
compare("x <- rnorm(1e6)", "nKS(4, x)")
compare("i <- c(5, 5)", "mkmSet(i)")
compare("n <- 40", "intPart(n)")
compare("n <- 54", "intPart(n)")
compare("X <- matrix(rnorm(5e5), 1000)", "kTensor(X, 2)", "stats", "cov(X)")
compare("X <- matrix(rnorm(3e4), 1000)", "kTensor(X, 4)", "PerformanceAnalytics", "M4.MM(X)")
for (groups in c(20, 40000)) {
  setup <- sprintf("{ x <- rnorm(1e6); f <- factor(sample(%d, 1e6, TRUE)) }", groups)
  compare(setup, "kStats(x, by = f, se = FALSE)", "collapse", "qsu(x, f, higher = TRUE)")
}
compare("x <- rnorm(1e6)", "kRolling(x, 250)", "fromo", "running_cumulants(x, window = 250L, max_order = 4L)")
setup <- "{ x <- rnorm(1e6); t <- cumsum(rexp(1e6)) }"
compare(setup, "kRolling(x, 250, index = t)", "fromo", "t_running_cumulants(x, t, window = 250, max_order = 4L)")
for (job in list(c(10000, 20), c(100000, 5))) {
  setup <- sprintf("{ source('tests/bench/timing.R'); x <- rnorm(1e6); g <- sample(%d, 1e6, TRUE) }", job[1])
  compare(setup, sprintf("kRolling(x, %d, by = g)", job[2]), "fromo", sprintf("fromo_by_group(x, g, %dL)", job[2]))
}
