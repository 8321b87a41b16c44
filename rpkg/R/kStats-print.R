# How a kStats table prints, and what it keeps when it is cut or joined.

print.kStats <- function(x, ...) {
  shown <- as.data.frame(x)
  if (is_renjin()) shown <- with_digits(shown, ...)
  print(shown, ...)
  if (all(c("order", "estimate", "std.error") %in% names(x))) explain_missing_errors(x)
  invisible(x)
}

explain_missing_errors <- function(x) {
  grouped <- "n" %in% names(x)
  count <- if (grouped) x[["n"]] else own_count(x)
  if (is.null(count)) return()
  standardised <- identical(attr(x, "type"), "standardised")
  lacking <- is.na(x$std.error) & !is.na(x$order) & !is.na(count)
  too_few <- lacking & 2 * pmax(x$order, 1 + standardised) > count
  spoilt <- lacking & !too_few & (is.na(x$estimate) | x$order == 1 & is.infinite(x$estimate))
  explain <- function(rows, ...) {
    where <- if (grouped) paste("in", counted(sum(rows), "row")) else paste("at order", toString(x$order[rows]))
    if (any(rows)) cat("No std.error ", where, ": ", ..., ".\n", sep = "")
  }
  explain(
    too_few, "too few data; order r needs 2r observations", if (standardised) ", at least 4",
    if (!grouped) sprintf(", and there are %.0f", count)
  )
  explain(spoilt, "the data hold missing or infinite values", if (standardised) ", or do not vary")
  explain(lacking & !too_few & !spoilt, "the ", if (!standardised) "unbiased ", "estimate of the variance is negative")
}

# Some ways to join tables keep the attributes of the first, so the count holds only for rows that are still its own.
own_count <- function(x) {
  count <- attr(x, "observations")
  deviation <- attr(x, "sd")
  if (is.null(count) || !identical(row.names(x), as.character(x$order))) return(NULL)
  if (is.null(deviation) || !1 %in% x$order || identical(x$std.error[x$order == 1] * sqrt(count), deviation)) count
}

# The data frame method drops attributes when it picks columns.
`[.kStats` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part)) attr(part, "type") <- attr(x, "type")
  part
}

rbind.kStats <- function(..., deparse.level = 1) {
  tables <- Filter(is.data.frame, list(...))
  joined <- rbind.data.frame(..., deparse.level = deparse.level)
  if (length(tables) == 1 && nrow(joined) == nrow(tables[[1]])) return(joined)
  attr(joined, "observations") <- NULL
  attr(joined, "sd") <- NULL
  if (length(unique(lapply(tables, attr, "type"))) > 1) attr(joined, "type") <- "mixed"
  joined
}
