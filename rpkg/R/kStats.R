kStats <- function(x, order = 4, na.rm = FALSE) {
  if (!isTRUE(na.rm) && !isFALSE(na.rm)) stop("'na.rm' must be TRUE or FALSE")
  if (na.rm) x <- without_na(if (is.data.frame(x) && length(x) == 1) x[[1]] else x)
  result <- engine("kStats", observations(x, "x"), order)
  table <- data.frame(order = seq_along(result$estimates), estimate = result$estimates, std.error = result$errors)
  count <- result$observations
  structure(table, class = c("kStats", "data.frame"), observations = count, sd = result$errors[1] * sqrt(count))
}

# What cannot be data is left for the engine to refuse.
without_na <- function(x) {
  if (is.data.frame(x)) return(x)
  x <- as_plain(x, "x")
  x[!is.na(x)]
}

print.kStats <- function(x, ...) {
  print(as.data.frame(x), ...)
  count <- attr(x, "observations")
  if (is.null(count) || !all(c("order", "estimate", "std.error") %in% names(x))) return(invisible(x))
  lacking <- is.na(x$std.error) & !is.na(x$order)
  too_few <- lacking & 2 * x$order > count
  not_finite <- lacking & !too_few & is.na(attr(x, "sd"))
  explain <- function(rows, reason) {
    if (any(rows)) cat("No std.error at order ", toString(x$order[rows]), ": ", reason, ".\n", sep = "")
  }
  explain(too_few, sprintf("too few data; order r needs 2r observations, and there are %.0f", count))
  explain(not_finite, "the data hold missing or infinite values")
  explain(lacking & !too_few & !not_finite, "the unbiased estimate of the variance is negative")
  invisible(x)
}

plot.kStats <- function(x, xlab = "Order", ylab = "Standardised cumulant", xlim = NULL, ylim = NULL, pch = 19, ...) {
  deviation <- attr(x, "sd")
  # Orders 1 and 2 say nothing of shape, and the first can dwarf the rest.
  shown <- x[is.finite(x$estimate) & (x$order > 2 | max(x$order) <= 2), ]
  if (!isTRUE(deviation > 0) || nrow(shown) == 0) stop("There is nothing to plot: the data have no positive variance")
  height <- shown$estimate / deviation^shown$order
  error <- shown$std.error / deviation^shown$order
  if (is.null(xlim)) xlim <- range(shown$order) + c(-0.5, 0.5)
  if (is.null(ylim)) ylim <- range(0, height, height - error, height + error, finite = TRUE)
  graphics::plot(shown$order, height, xlab = xlab, ylab = ylab, xlim = xlim, ylim = ylim, pch = pch, xaxt = "n", ...)
  graphics::axis(1, at = shown$order)
  graphics::abline(h = 0, lty = "dotted")
  graphics::segments(shown$order, height - error, y1 = height + error)
  graphics::segments(shown$order - 0.06, c(height - error, height + error), x1 = shown$order + 0.06)
  invisible(data.frame(order = shown$order, estimate = height, std.error = error))
}
