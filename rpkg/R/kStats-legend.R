# Fits the legend of a kStats plot into the figure.

legend_sizes <- seq(1, 0.5, by = -0.05)

# A legend's font shrinks until it takes at most the first of these fractions of the plot's height. In the smallest
# font, it may take up to the second.
usual_legend_height <- 0.35
greatest_legend_height <- 0.6

top_legend <- function(key, ...) {
  graphics::legend(
    "top",
    legend = key$labels, title = key$title, cex = key$size, pt.cex = max(key$size, 0.8), ncol = key$columns, bty = "n",
    ...
  )
}

# The legend in the largest font that fits the current figure. If none fits, the result is NULL, with a warning.
fitted_legend <- function(labels, title) {
  key <- legend_in(labels, title, min(legend_sizes))
  if (key$width > 1) {
    letters_kept <- floor(0.85 * max(nchar(c(labels, title))) / key$width)
    key <- legend_in(shortened(labels, letters_kept), shortened(title, letters_kept), min(legend_sizes))
  }
  if (key$width > 1 || key$height > greatest_legend_height) {
    warning(
      "There is no room to label ", length(labels), " series: plot fewer rows of the table, or use a larger device",
      call. = FALSE
    )
    return(NULL)
  }
  for (size in legend_sizes) {
    larger <- legend_in(key$labels, key$title, size)
    if (larger$width <= 1 && larger$height <= usual_legend_height) return(larger)
  }
  key
}

# A legend with as many columns as fit, and its width and height as fractions of the plot's.
legend_in <- function(labels, title, size) {
  measured <- function(columns, title) {
    key <- list(labels = labels, title = title, size = size, columns = columns)
    box <- top_legend(key, pch = 19, plot = FALSE)$rect
    limits <- graphics::par("usr")
    c(key, width = box$w / diff(limits[1:2]), height = box$h / diff(limits[3:4]))
  }
  most <- max(1, floor(1 / measured(1, NULL)$width))
  measured(ceiling(length(labels) / ceiling(length(labels) / most)), title)
}

# Shortens text to about 'most' characters. Similar names usually differ at one end, so the middle is left out.
shortened <- function(text, most) {
  half <- max(1, (most - 3) %/% 2)
  ifelse(nchar(text) > most, paste0(substr(text, 1, half), "...", substring(text, nchar(text) - half + 1)), text)
}

# Raises the upper limit of the vertical axis to leave room for the legend. R extends an axis by 4% at each end.
with_headroom <- function(limits, key) {
  if (is.null(key)) limits else limits + c(0, 1.08 * diff(limits) * key$height / (1 - 1.08 * key$height))
}
