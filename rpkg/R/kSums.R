# Sums are the bytes of the engine's format, with a class and what R itself needs to know of the variables.

kSums <- function(x, order = 4, weights = NULL) {
  if (is.raw(x) && !is.object(x)) x <- new_sums(x)
  weights <- frequencies(weights)
  keeps_order <- inherits(x, "kSums") && missing(order)
  data <- observations(x, "x", check_by_rows)
  bytes <- engine("kSums", data, if (!keeps_order) order, if (!is.null(weights)) engine_vector(weights))
  new_sums(bytes, variable_names(x))
}

new_sums <- function(bytes, variables = NULL) {
  bytes <- as.raw(bytes)
  width <- length(engine("describeSums", bytes)$missing)
  structure(bytes, width = width, variables = if (length(variables) == width) variables, class = "kSums")
}

Ops.kSums <- function(e1, e2) {
  operator <- .Generic # nolint: object_usage_linter.
  if (!operator %in% c("+", "-") || missing(e2) || !inherits(e1, "kSums") || !inherits(e2, "kSums")) {
    refuse("Sums can only be added to, or subtracted from, other results of kSums()")
  }
  left <- attr(e1, "variables")
  right <- attr(e2, "variables")
  if (!is.null(left) && !is.null(right) && !identical(left, right)) {
    refuse("Cannot combine sums of the variables ", toString(left), " with sums of ", toString(right))
  }
  bytes <- engine(if (operator == "+") "addSums" else "subtractSums", as.raw(e1), as.raw(e2))
  new_sums(bytes, if (is.null(left)) right else left)
}

print.kSums <- function(x, ...) {
  held <- engine("describeSums", as.raw(x))
  width <- length(held$missing)
  labels <- attr(x, "variables")
  cat(
    "Exact sums to order ", held$order, " of ", counted(held$rows, "observation"), " of ", counted(width, "variable"),
    if (!is.null(labels)) paste0(": ", toString(labels, width = 60)), "\n",
    sep = ""
  )
  where <- if (width > 1) paste(" in", filled_names(labels, width)) else ""
  for (kind in c("missing", "infinite")) {
    for (j in which(held[[kind]] > 0)) cat(counted(held[[kind]][j], paste(kind, "value")), where[j], "\n", sep = "")
  }
  invisible(x)
}

counted <- function(count, noun) paste0(sprintf("%.0f", count), " ", noun, if (count != 1) "s")
