# Times ours beside the inexact tools that people use, where those are installed. Run it from the top of the checkout,
# on a quiet machine. An argument picks the rows that match it.
source("tests/bench/timing.R")
pattern <- c(commandArgs(TRUE), "")[1]

set.seed(1)
normal <- function(rows, columns) matrix(rnorm(rows * columns), rows)
inputs <- list(
  x30 = normal(1000, 30), x100 = normal(2500, 100), x500 = normal(1000, 500), wide = normal(1000, 10000),
  x = rnorm(1e6), counts = rpois(1e6, 3), g = sample(40000, 1e6, TRUE), pairs = normal(1e7, 2)
)
inputs$k <- 50 * 2^(0:5) * factorial(0:5)
inputs$p <- runif(1e6, 0.001, 0.999)
inputs$points <- qchisq(inputs$p, 50)
inputs$frame <- as.data.frame(inputs$pairs)
inputs$f <- factor(inputs$g)
inputs$text <- paste0("id", inputs$g)
inputs$zipf <- factor(sample(40000, 1e6, TRUE, prob = 1 / (1:40000)))
inputs$few <- factor(sample(20, 1e6, TRUE))
inputs$sorted <- factor(rep(1:40000, each = 25))
inputs$ramp <- (1:1e6) / 10
inputs$sine <- sin(2 * pi * (1:1e6) / 250)
inputs$w <- 1L + rpois(1e6, 2)
inputs$times <- cumsum(rexp(1e6))
inputs$shares <- sample(10000, 1e6, TRUE)
inputs$sensors <- sample(100000, 1e6, TRUE)
inputs$by_group <- fromo_by_group

compare <- function(ours, package, peer, target) {
  if (!grepl(pattern, ours)) return(invisible())
  installed <- suppressMessages(requireNamespace(package, quietly = TRUE))
  times <- time_in_turn(c(kStatisticsJ = ours, if (installed) setNames(peer, package)), inputs, warming = 3)[1:2]
  ratio <- times[1] / times[2]
  verdict <- if (installed && !is.na(target)) paste0("at most ", target, if (ratio <= target) ": met" else ": MISSED")
  cat(sprintf("%-40s %s ", ours, in_columns(c(times, ratio))), if (installed) verdict else "not installed:")
  cat("  ", package, "::", peer, "\n", sep = "")
}

cat(sprintf("%-40s %9s %9s %9s\n", "Beside the inexact tools, warm", "ours, ms", "peer, ms", "ratio"))
compare("kTensor(x30, 4)", "PerformanceAnalytics", "M4.MM(x30)", 1)
compare("kTensor(x100, 3)", "PerformanceAnalytics", "M3.MM(x100, unbiased = TRUE)", 1.5)
compare("kTensor(x500, 2)", "stats", "cov(x500)", 1)
compare("nKM(c(2, 2), frame)", "kStatisticsJ", "nKM(c(2, 2), pairs)", 1.25)
for (data in c("x, few", "x, g", "x, f", "x, text", "counts, f", "x, zipf")) {
  ours <- sub(", ", ", by = ", data)
  peer <- paste0("qsu(", data, ", higher = TRUE)")
  compare(paste0("kStats(", ours, ", se = FALSE)"), "collapse", peer, 1.5)
  compare(paste0("kStats(", ours, ")"), "collapse", peer, if (data == "x, zipf") 3.5 else 2.5)
}
compare("kStats(ramp, by = sorted, se = FALSE)", "collapse", "qsu(ramp, sorted, higher = TRUE)", NA)
compare("kStats(wide, se = FALSE)", "collapse", "qsu(wide, higher = TRUE)", 0.9)
compare("kStats(x, weights = w)", "kStatisticsJ", "kStats(x)", 4)
for (series in c("x", "ramp", "sine")) {
  peer <- paste0("running_cumulants(", series, ", window = 250L, max_order = 4L)")
  compare(paste0("kRolling(", series, ", 250)"), "fromo", peer, if (series == "x") 0.5 else 5)
}
compare("kRolling(ramp, Inf)", "fromo", "running_cumulants(ramp, max_order = 4L)", NA)
timed <- "t_running_cumulants(x, time = times, window = 250, max_order = 4L)"
compare("kRolling(x, 250, index = times)", "fromo", timed, 1)
compare("kRolling(x, 20, by = shares)", "fromo", "by_group(x, shares, 20L)", 1)
compare("kRolling(x, 5, by = sensors)", "fromo", "by_group(x, sensors, 5L)", 0.5)
compare("dEdgeworth(points, k)", "PDQutils", "dapx_edgeworth(points, k)", 1)
compare("pEdgeworth(points, k)", "PDQutils", "papx_edgeworth(points, k)", 1)
compare("qCornishFisher(p, k)", "PDQutils", "qapx_cf(p, k)", 1)
