# Plots a kStats table: one series of points for each variable and group.

most_in_legend <- 12

plot.kStats <- function(x, xlab = "Order", ylab = "Standardised cumulant", xlim = NULL, ylim = NULL, pch = 19, ...) {
  type <- c(attr(x, "type"), "cumulant")[1]
  if (type == "mixed") stop("The table joins estimates of different types, which have no common scale")
  if (missing(ylab) && type == "central") ylab <- "Standardised central moment"
  if (missing(ylab) && type == "factorial") ylab <- "Factorial cumulant"
  shown <- plotted_rows(x, type)
  series <- series_of(shown)
  count <- nlevels(series)
  place <- shown$order + (as.integer(series) - (count + 1) / 2) * min(0.15, 0.7 / count)
  ends <- c(shown$estimate - shown$std.error, shown$estimate + shown$std.error)
  if (is.null(xlim)) xlim <- range(shown$order) + c(-0.5, 0.5)
  has_legend <- count > 1 && count <= most_in_legend
  if (is.null(ylim)) ylim <- with_headroom(range(0, shown$estimate, ends, finite = TRUE), has_legend)
  pch <- rep_len(pch, if (count > 1) count else nrow(shown))
  draw <- function(..., col = if (has_legend) series_colours(count) else graphics::par("col")) {
    each <- function(style) if (count > 1) rep_len(style, count)[series] else style
    graphics::plot(
      place, shown$estimate,
      xlab = xlab, ylab = ylab, xlim = xlim, ylim = ylim, pch = each(pch), col = each(col), xaxt = "n", ...
    )
    graphics::segments(place, shown$estimate - shown$std.error, y1 = shown$estimate + shown$std.error, col = each(col))
    cap <- min(0.06, 0.15 / count)
    graphics::segments(place - cap, ends, x1 = place + cap, col = each(col))
    if (has_legend) {
      keys <- toString(label_names(shown))
      graphics::legend("top", levels(series), title = keys, pch = pch, col = col, ncol = min(count, 4), bty = "n")
    }
  }
  draw(...)
  graphics::axis(1, at = unique(shown$order))
  graphics::abline(h = 0, lty = "dotted")
  invisible(shown)
}

series_colours <- function(count) grDevices::hcl(10 + 360 * (seq_len(count) - 1) / count, 80, 50)

with_headroom <- function(limits, has_legend) limits + c(0, if (has_legend) 0.4 * diff(limits) else 0)

label_names <- function(table) names(table)[seq_len(match("order", names(table)) - 1)]

series_of <- function(table) {
  keys <- label_names(table)
  labels <- if (length(keys) > 0) joined_labels(unclass(table)[keys], ", ") else character(nrow(table))
  factor(labels, unique(labels))
}

# Cumulants and central moments are divided by powers of the standard deviation, which is treated as known.
plotted_rows <- function(x, type) {
  if (!all(c("order", "estimate") %in% names(x))) stop("The table must have the columns order and estimate")
  series <- series_of(x)
  if (anyDuplicated(paste(as.integer(series), x$order))) {
    stop("The table joins several samples: put a column that names them before the column order")
  }
  scale <- if (type %in% c("cumulant", "central")) deviations(x, series)^x$order else 1
  shown <- as.data.frame(unclass(x)[c(label_names(x), "order")], stringsAsFactors = FALSE, optional = TRUE)
  shown$estimate <- x$estimate / scale
  shown$std.error <- if ("std.error" %in% names(x)) x$std.error / scale else NA_real_
  # The lowest orders say nothing of shape, and the first can dwarf the rest.
  lowest <- if (type == "factorial") 2 else 3
  shown <- shown[is.finite(shown$estimate) & is.finite(scale) & (x$order >= lowest | all(x$order < lowest)), ]
  if (nrow(shown) == 0) stop("There is nothing to plot: the data have no positive variance")
  row.names(shown) <- NULL
  shown
}

deviations <- function(x, series) {
  if (nlevels(series) == 1 && !is.null(attr(x, "sd"))) return(attr(x, "sd"))
  second <- which(x$order == 2)
  if (length(second) == 0) stop("The table needs its rows of order 2, whose roots set the scale")
  sqrt(x$estimate[second])[match(series, series[second])]
}
