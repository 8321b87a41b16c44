# Rscript figures.R FOLDER, from the top of the checkout: draws the manual's pictures.
library(kStatisticsJ)
for (file in c("corpus.R", "live.R")) source(file.path("tests", "conformance", file))
if (!is_original_installed()) stop("The chart of digits needs the real kStatistics", call. = FALSE)

draw <- function(name, plots, panels = 2) {
  png(file.path(commandArgs(TRUE)[1], name), width = 900, height = 380, res = 96)
  on.exit(dev.off())
  par(mfrow = c(1, panels), mar = c(4, 4.5, 3, 1), las = 1, font.main = 1, cex.main = 1)
  plots
}

plot_digits <- function(at, arguments, truth, ...) {
  digits <- sapply(c("kStatisticsJ", "kStatistics"), function(package) {
    values <- vapply(arguments, function(args) do.call(getExportedValue(package, "nKS"), unname(args)), 0)
    pmax(0, pmin(16, -log10(abs(values / truth - 1))))
  })
  colours <- c("#0072B2", "#D55E00")
  matplot(at, digits, type = "o", lty = 1, pch = 16:17, col = colours, ylim = c(0, 16), ylab = "Correct digits", ...)
  legend("right", colnames(digits), lty = 1, pch = 16:17, col = colours, bty = "n")
}

on_paper <- function(case) grepl("^nKS.*V = paper)", case$call) && is.null(case$expected$error)
cases <- Filter(on_paper, read_cases("tests/conformance"))
orders <- vapply(cases, function(case) case$args$v, 0)
cases <- cases[order(orders)]

draw("digits.png", {
  truth <- vapply(cases, function(case) case$expected$value, 0)
  plot_digits(sort(orders), lapply(cases, `[[`, "args"), truth, xlab = "Order r", main = "nKS(r, x), 30 values near 14")
  shifted <- lapply(0:15, function(e) list(4, 10^e + c(1, 2, 3, 5, 8)))
  plot_digits(0:15, shifted, 7.7, xlab = "Exponent e of the offset", main = "nKS(4, 10^e + c(1, 2, 3, 5, 8))")
})

draw("groups.png", panels = 1, {
  ozone <- kStats(airquality$Ozone, by = airquality["Month"], na.rm = TRUE, type = "standardised")
  plot(ozone, main = "Ozone in New York")
})

draw("windows.png", panels = 1, {
  air <- na.omit(data.frame(day = as.Date("1973-05-01") + 0:152, stack(airquality[c("Ozone", "Solar.R")])))
  air$skewness <- kRolling(air$values, 30, 3, FALSE, "standardised", FALSE, index = air$day, by = air$ind, min.n = 15)
  colours <- c("#0072B2", "#D55E00")
  plot(skewness ~ day, air, col = colours[ind], pch = 16, xlab = "1973", ylab = "Skewness", main = "The last 30 days")
  abline(h = 0, lty = "dotted")
  legend("topright", c("Ozone", "Solar radiation"), col = colours, pch = 16, bty = "n")
})

draw("expansions.png", {
  over_histogram <- function(data, ...) {
    k <- kStats(data, 4)
    hist(data, breaks = 15, freq = FALSE, ylab = "", ...)
    curve(suppressWarnings(dEdgeworth(x, k)), add = TRUE, n = 500, lwd = 2, col = "#0072B2")
  }
  over_histogram(airquality$Wind, xlab = "Miles per hour", main = "Wind in New York")
  over_histogram(rivers, xlab = "Miles", main = "Rivers of North America", ylim = c(-4e-4, 2.4e-3))
})

draw("eruptions.png", {
  hist(faithful$eruptions, breaks = 20, xlab = "Minutes", main = "Eruptions of Old Faithful")
  plot(kStats(faithful$eruptions, 6), main = "plot(kStats(x, 6))")
})
