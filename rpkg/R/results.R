# The engine's class ResultPieces sends a large result in several pieces. These functions put them together again.

# One field of all the pieces, as a vector. The field "n" has a value for each sample, while "estimate" and "std.error"
# have one for each order of each sample.
joined_field <- function(pieces, name) {
  if (length(pieces) == 1) pieces[[1]][[name]] else as.double(unlist(lapply(pieces, `[[`, name), use.names = FALSE))
}

# A matrix with a row for each window. Each piece is a list with a vector for each column; 'columns' is their number. If
# the series was sorted, 'rows' says where each window belongs among the 'count' rows, and the other rows are NA.
joined_windows <- function(pieces, columns, rows, count) {
  by_column <- lapply(seq_len(columns), function(j) lapply(pieces, `[[`, j))
  values <- as.double(unlist(by_column, use.names = FALSE))
  dim(values) <- c(length(values) / columns, columns)
  if (is.null(rows)) return(values)
  values[replace(rep.int(NA_integer_, count), rows, seq_along(rows)), , drop = FALSE]
}

# The same as rep(x, each = times), but faster, and it also works for classes that have no method for rep().
rep_each <- function(x, times) {
  counts <- rep.int(times, length(x))
  if (is.object(x) && !is.factor(x)) return(x[rep.int(seq_along(x), counts)])
  repeated <- rep.int(if (is.factor(x)) as.integer(x) else x, counts)
  if (is.factor(x)) attributes(repeated) <- attributes(x)
  repeated
}
