# Joins the pieces in which the engine's class ResultPieces sends a table of estimates.

# One column: "n" has a value for each sample, and "estimate", "std.error" and "reason" one for each of its orders.
joined_field <- function(pieces, name) {
  if (length(pieces) == 1) return(pieces[[1]][[name]])
  if (length(pieces) == 0) return(if (name == "reason") integer() else double())
  unlist(lapply(pieces, `[[`, name), use.names = FALSE)
}

# What the codes of the column "reason" stand for. The code 0 goes with a standard error that is there.
missing_reasons <- c("too_few_data", "non_finite_data", "constant_data", "sums_too_short", "negative_variance")

# A matrix with a row for each window. Each piece is a list of so many columns.
joined_windows <- function(pieces, columns) {
  by_column <- lapply(seq_len(columns), function(j) lapply(pieces, `[[`, j))
  values <- as.double(unlist(by_column, use.names = FALSE))
  dim(values) <- c(length(values) / columns, columns)
  values
}

# As rep(x, each = times), which is several times slower, and which not every class has.
rep_each <- function(x, times) {
  counts <- rep.int(times, length(x))
  if (is.object(x) && !is.factor(x)) return(x[rep.int(seq_along(x), counts)])
  repeated <- rep.int(unclass(x), counts)
  if (is.factor(x)) attributes(repeated) <- attributes(x)
  repeated
}
