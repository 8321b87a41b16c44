# Plots a kStats table: one series of points for each variable and group.

plot.kStats <- function(x, xlab = "Order", ylab = "Standardised cumulant", xlim = NULL, ylim = NULL, pch = 19, ...) {
  if (!has_estimates(x)) return(NextMethod())
  facts <- row_facts(x)
  type <- plotted_type(x, facts)
  if (falls_back(x, facts, type)) return(NextMethod())
  warn_of_unknown_type(x, facts, type)
  if (missing(ylab) && type %in% names(other_axis_labels)) ylab <- other_axis_labels[[type]]
  shown <- plotted_rows(upgraded(x), facts, type)
  labels <- label_numbers(shown)
  series <- match(labels, unique(labels))
  count <- max(series)
  place <- shown$order + (series - (count + 1) / 2) * min(0.15, 0.8 / count)
  ends <- c(shown$estimate - shown$std.error, shown$estimate + shown$std.error)

  # The legend can be measured only once the figure is open. par(new = TRUE) then lets the plot reuse that figure.
  graphics::plot.new()
  keys <- label_names(shown)
  key <- if (length(keys) > 0) fitted_legend(row_labels(shown, unique(labels)), toString(keys))
  graphics::par(new = TRUE)
  if (is.null(xlim)) xlim <- range(shown$order) + c(-0.5, 0.5)
  no_error <- "std.error" %in% names(x) & is.na(shown$std.error)
  limits <- range(0, shown$estimate, ends, finite = TRUE)
  # The dashed line for a missing standard error spans these limits, and must be longer than any error bar.
  if (any(no_error)) limits <- limits + c(-0.1, 0.1) * diff(limits)
  if (is.null(ylim)) ylim <- with_headroom(limits, key) else limits <- ylim
  if (missing(pch) && count > most_told_by_colour && !is.null(key)) pch <- c(16, 17, 15, 1, 2, 0)
  draw <- function(..., col = if (is.null(key) || count == 1) graphics::par("col") else series_colours(count)) {
    each <- function(style) if (count > 1) rep_len(style, count)[series] else style
    graphics::plot(
      place, shown$estimate,
      xlab = xlab, ylab = ylab, xlim = xlim, ylim = ylim, pch = each(pch), col = each(col), xaxt = "n", ...
    )
    graphics::segments(place, shown$estimate - shown$std.error, y1 = shown$estimate + shown$std.error, col = each(col))
    cap <- min(0.06, 0.15 / count)
    graphics::segments(place - cap, ends, x1 = place + cap, col = each(col))
    # Without a dashed line, an estimate that lacks a standard error would look like the most precise of all.
    if (any(no_error)) {
      graphics::segments(ifelse(no_error, place, NA), limits[1], y1 = limits[2], col = each(col), lty = "dashed")
    }
    notes_above(plot_notes(type, no_error, ends))
    if (!is.null(key)) top_legend(key, pch = rep_len(pch, count), col = rep_len(col, count))
  }
  draw(...)
  graphics::axis(1, at = unique(shown$order))
  graphics::abline(h = 0, lty = "dotted")
  invisible(shown)
}

other_axis_labels <- c(central = "Standardised central moment", factorial = "Factorial cumulant")

plot_notes <- function(type, no_error, ends) {
  c(
    if (any(no_error)) "Dashed line: no standard error",
    if (is_scaled(type) && any(is.finite(ends))) {
      "Bars take the standard deviation as known; see type = \"standardised\""
    }
  )
}

# Writes lines of small text between the plot and its title, in a smaller font still if the plot is narrow.
notes_above <- function(notes) {
  if (length(notes) == 0) return()
  size <- min(0.8, graphics::par("pin")[1] / graphics::strwidth(notes, "inches"))
  graphics::mtext(notes, line = 0.1 + 0.7 * (seq_along(notes) - 1), adj = 1, cex = size * graphics::par("cex"))
}

# The type as which the rows are drawn: the known one, or else the one that their numbers show, or that the table
# states.
plotted_type <- function(x, facts) {
  known <- unique(facts$type[is_type_known(facts)])
  if (length(known) > 1) refuse("The table joins estimates of different types, which have no common scale")
  if (length(known) == 1) return(known)
  evident <- setdiff(evident_types(x), NA)
  c(if (length(evident) == 1) evident, setdiff(facts$type, c("mixed", NA)), "cumulant")[1]
}

is_scaled <- function(type) type %in% c("cumulant", "central")

# Whether the table must be plotted as a plain data frame. That needs no warning if there are only two columns, since
# their scatter plot says on its axes what it shows.
falls_back <- function(x, facts, type) {
  obstacle <- plot_obstacle(x, facts, type)
  if (!is.null(obstacle) && length(x) > 2) warning(obstacle, ". It was plotted as a plain data frame", call. = FALSE)
  !is.null(obstacle)
}

# What the table lacks for a plot of standardised estimates, or NULL if it lacks nothing.
plot_obstacle <- function(x, facts, type) {
  if (repeats_an_order(x, label_numbers(x))) {
    "The table joins several samples: add a column that names them, to the left of the column 'order'"
  } else if (is_scaled(type) && !2 %in% x$order && all(is.na(facts$sd)) && any(is.finite(x$estimate))) {
    "The table needs its row of order 2, to standardise the others"
  }
}

# With more series than this, neighbouring ones have nearly the same colour, and so the plotting symbols vary too.
most_told_by_colour <- 8

series_colours <- function(count) grDevices::hcl(10 + 330 * (seq_len(count) - 1) / count, 80, 50)

row_labels <- function(table, rows) joined_labels(lapply(unclass(table)[label_names(table)], `[`, rows), ", ")

# The rows that the plot draws. Cumulants and central moments, and their standard errors, are divided by powers of the
# standard deviation, which is treated as known.
plotted_rows <- function(x, facts, type) {
  series <- label_numbers(x)
  deviation <- if (is_scaled(type)) deviations(x, series, facts$sd) else rep(1, nrow(x))
  scale <- deviation^x$order
  shown <- as.data.frame(unclass(x)[c(label_names(x), "order")], stringsAsFactors = FALSE, optional = TRUE)
  shown$estimate <- x$estimate / scale
  shown$std.error <- if ("std.error" %in% names(x)) x$std.error / scale else rep(NA_real_, nrow(x))
  # The lowest orders say nothing about shape, and the mean can dwarf the rest. They are drawn only if they are alone.
  lowest <- if (type == "factorial") 2 else 3
  wanted <- !is.na(x$order) & (x$order >= lowest | all(x$order < lowest, na.rm = TRUE))
  drawn <- wanted & is.finite(shown$estimate) & is.finite(scale)
  if (!any(wanted)) refuse("There is nothing to plot: the table has no rows")

  # The user is told why a series has no point, from its first wanted row or, failing that, from its first row.
  rows <- c(which(wanted), which(!wanted))
  lost <- rows[!duplicated(series[rows]) & !series[rows] %in% series[drawn]]
  if (length(lost) > 0) {
    causes <- causes_of_no_point(x, type, deviation, wanted, series %in% series[x$order %in% 2])[lost]
    account <- if (length(label_names(x)) > 0) by_cause(row_labels(x, lost), causes) else causes
    if (!any(drawn)) refuse("There is nothing to plot: ", account)
    warning("The plot leaves out ", account, call. = FALSE)
  }
  shown <- shown[drawn, ]
  row.names(shown) <- NULL
  shown
}

# For each row, the standard deviation of its sample, from that sample's row of order 2. The one that the table
# remembers, 'stated', serves if that row has been dropped, has been rounded to 0, or is another sample's.
deviations <- function(x, series, stated) {
  second <- which(x$order == 2)
  second <- second[match(series, series[second])]
  own <- sqrt(as.double(x$estimate[second]))
  is_lost <- is.na(second) | own %in% 0 | (stated[second] != stated) %in% TRUE
  ifelse(is_lost & !is.na(stated), stated, own)
}

# For each row, the reason to give if it cannot be drawn. Where several reasons apply, the last one assigned is kept.
causes_of_no_point <- function(x, type, deviation, wanted, has_variance) {
  count <- if ("n" %in% names(x)) x[["n"]] else c(sample_facts(x)$observations, NA)[1]
  causes <- rep("the numbers are too large or too small to be standardised", nrow(x))
  causes[is.na(deviation) & !has_variance] <- "the table needs its row of order 2, to standardise the others"
  causes[deviation %in% 0] <- "the data have no positive variance"
  causes[is.na(x$estimate)] <- "the data hold missing values, which na.rm = TRUE drops"
  causes[is.na(x$estimate) & is.na(count)] <- "the data are too few, or hold missing values"
  causes[is.nan(x$estimate)] <- paste0(
    "the data hold NaN or infinite values", if (type == "standardised") ", or have no positive variance"
  )
  causes[which(count < pmax(x$order, 2))] <- "there are too few data"
  causes[!wanted] <- "the table has only the lowest orders"
  causes
}

# Lists the labels of the series that have each cause, naming at most six.
by_cause <- function(labels, causes) {
  named <- vapply(unique(causes), function(cause) {
    quoted <- paste0("\"", labels[causes == cause], "\"")
    if (length(quoted) > 6) paste(toString(quoted[1:5]), "and", length(quoted) - 5, "more") else toString(quoted)
  }, "")
  paste0(named, " (", unique(causes), ")", collapse = "; ")
}
