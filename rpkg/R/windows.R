# Turns the arguments window, index, by and min.n of kRolling into the description of the windows that the engine reads.
# R only sorts the rows by group and time. The engine's class Windows finds the rows of each window.

# 'count' is the number of rows of the data. Returns a list of:
#   window  the number of rows, or the length of time in the unit of the times
#   min.n   NULL, or the least number of observations
#   rows    the rows that are in a group, sorted by group and time, or NULL if all are, and are in that order already
#   times   NULL, or the times of the sorted rows, as a list of the parts that time_parts() gives
#   ends    NULL, or the position of each group's last row among the sorted rows
windows_of <- function(window, index, by, min.n, count) {
  times <- if (!is.null(index)) time_parts(index)
  groups <- if (!is.null(by)) groups_of(by, NULL)
  if (!is.null(times)) require_each_row(times[[1]], "index", count)
  if (!is.null(groups)) require_each_row(groups$numbers, "by", count)
  window <- if (is.null(index)) window_rows(window) else window_time(window, index)
  rows <- sorted_rows(c(if (!is.null(groups)) list(as.integer(groups$numbers)), times))
  list(
    window = window, min.n = least_count(min.n, if (is.null(index)) window), rows = rows,
    times = if (!is.null(times)) lapply(times, function(part) engine_vector(if (is.null(rows)) part else part[rows])),
    ends = if (isTRUE(groups$count > 0)) engine_vector(cumsum(tabulate(groups$numbers, groups$count)))
  )
}

require_each_row <- function(values, name, count) {
  if (length(values) != count) {
    refuse(
      "'", name, "' must have one value for each of the ", counted(count, "row"), " of 'x', but it has ", length(values)
    )
  }
}

# The order of the rows by a list of keys, without the rows whose first key is missing. It is NULL if it changes
# nothing.
sorted_rows <- function(keys) {
  if (length(keys) == 0) return(NULL)
  if (length(keys) == 1 && identical(is.unsorted(keys[[1]]), FALSE) && !anyNA(keys[[1]])) return(NULL)
  rows <- do.call(order, keys)
  if (anyNA(keys[[1]])) rows[!is.na(keys[[1]][rows])] else if (is.unsorted(rows)) rows
}

window_rows <- function(window) {
  rows <- as_plain(window, "window")
  if (length(rows) == 1 && (inherits(window, time_spans) || !is.null(attr(window, "units", exact = TRUE)))) {
    warn_of_reading(
      "window", "is ", format(window), ", but without 'index' a window counts rows, not time: it was read as ", rows,
      " rows. Pass the time of each row as 'index', or the number of rows as a plain number"
    )
  }
  rows
}

least_count <- function(min.n, rows) {
  if (is.null(min.n)) return(NULL)
  count <- as_plain(min.n, "min.n")
  if (!is.numeric(count) || length(count) != 1 || !isTRUE(count >= 0 && count < Inf && count == round(count))) {
    refuse("'min.n' must be one whole number from 0 on, or NULL")
  }
  if (is.numeric(rows) && isTRUE(count > rows)) {
    warning("'min.n' is more than the ", counted(rows, "row"), " of a window, so every estimate is NA", call. = FALSE)
  }
  as.double(count)
}
