# Warnings for input that has two plausible readings. Each says which was taken, and how to ask for either.

warn_of_reading <- function(name, ...) warning("'", name, "' ", ..., call. = FALSE)

# Gives x back. A matrix of one row or one column has only one sequence, and so passes without a word.
as_sequence <- function(x, name) {
  if (!is.null(dim(x)) && sum(dim(x) > 1) > 1 && !is.data.frame(x)) {
    warn_of_reading(
      name, "is a ", paste(dim(x), collapse = " by "), if (length(dim(x)) == 2) " matrix" else " array",
      ", and was read as one sequence, down the columns. To say so, pass c(", name, "). For another reading, pass ",
      "one row or column", if (length(dim(x)) == 2) paste0(", or c(t(", name, ")) to go along the rows")
    )
  }
  x
}

# The same for an argument that is a sequence or a list of them.
as_sequences <- function(x, name) {
  if (is.list(x)) {
    i <- 0
    for (item in x) {
      i <- i + 1
      if (!is.null(dim(item))) as_sequence(item, item_name(name, x, i))
    }
  }
  as_sequence(x, name)
}

# The next three are the choices for 'check' in observations(), which passes them its description of the data.

# kStats, kVcov and kRolling take each column as a variable, but pool a plain matrix of one row, and a deeper array.
check_by_columns <- function(data, name, description) {
  by_columns <- description$kind == "frame" || description$kind == "matrix" && description$rows != 1
  if (!by_columns && has_named_columns(data)) {
    warn_of_pooling(name, paste0("For a variable in each column, pass as.data.frame(", name, ")"))
  }
}

# kSums and kTensor take a list as observations, of any number of variables.
check_by_rows <- function(data, name, description) {
  if (description$kind == "list" && looks_like_columns(data, description$width)) {
    warn_of_reading(
      name, "is a named list, and was read with an observation in each element. To say so, pass unname(", name,
      "). For a variable in each element, pass do.call(cbind, ", name, ")"
    )
  }
}

# The estimators learn the number of variables from their orders. With one, they pool any matrix, and one row of a data
# frame. With several, a list can be read both ways only if it is square.
check_by_orders <- function(orders) {
  function(data, name, description) {
    variables <- length(if (is.list(orders) && length(orders) > 0) orders[[1]] else orders)
    if (variables != 1) {
      if (description$rows == variables && description$width[1] == variables) check_by_rows(data, name, description)
    } else if (has_named_columns(data) && (!is.data.frame(data) || is_one_record(data, description))) {
      warn_of_pooling(name, "For one column, pass it alone; kStats gives estimates for each")
    }
  }
}

warn_of_pooling <- function(name, advice) {
  warn_of_reading(
    name, "has several named columns, which were pooled as the values of one variable. To say so, pass c(as.matrix(",
    name, ")). ", advice
  )
}

is_series <- function(x) inherits(x, c("ts", "zoo"))

# The columns of a time series are variables even if they have no names.
has_named_columns <- function(x) length(dim(x)) > 1 && dim(x)[2] > 1 && (is_series(x) || any(nzchar(colnames(x))))

# V1, V2, ... and X1, X2, ... are R's names for the columns of a transposed vector, which is plainly one sample.
is_one_record <- function(frame, description) {
  is_readable <- is.null(description$columnRefusals) && is.null(description$mixedUnits)
  description$rows == 1 && is_readable && !all(grepl("^[VX][0-9]+$", names(frame)))
}

# Observations can have names too: list(ann = c(170, 65), bob = c(182, 80), ...). They are known by being many and
# short, or by naming their own values, unless those are so many that they must be the names of rows.
looks_like_columns <- function(items, widths) {
  width <- widths[1]
  if (width < 2 || any(widths != width) || length(items) > 2 * width || all(grepl("^[0-9]*$", names(items)))) {
    return(FALSE)
  }
  is.null(names(items[[1]])) || width > 2 * length(items)
}

# dplyr keeps the keys of a grouped data frame in a table, whose last column holds the rows of each group.
grouping_keys <- function(x) if (inherits(x, "grouped_df")) setdiff(names(attr(x, "groups")), ".rows")

# Whether 'by' repeats the groups of a grouped data frame, which then are not ignored.
has_keys_in <- function(x, by) {
  if (is.null(by) || !inherits(x, "grouped_df")) return(FALSE)
  given <- if (is_container(by)) by else list(by)
  all(vapply(grouping_keys(x), function(key) any(vapply(given, identical, NA, x[[key]])), NA))
}

warn_of_groups <- function(x, name) {
  keys <- grouping_keys(x)
  if (length(keys) == 0) return(invisible())
  quoted <- toString(paste0("\"", keys, "\""))
  warn_of_reading(
    name, "is grouped by ", toString(keys), ", but was read whole, with its keys as variables. To say so, pass ",
    "dplyr::ungroup(", name, "). For each group, give kStats or kVcov the other columns and by = ", name, "[",
    if (length(keys) > 1) paste0("c(", quoted, ")") else quoted, "], or make the call within dplyr::summarise"
  )
}

# A weight of 2 hours counts its row twice, and the same weight as 120 minutes counts it 120 times.
warn_of_durations <- function(weights) {
  first <- if (is.list(weights) && length(weights) > 0) unclass(weights)[[1]] else weights
  if (inherits(first, c("difftime", time_spans))) {
    warn_of_reading(
      "weights", "holds lengths of time, but a weight counts rows: each of its ", c(unit_of(first), "units")[1],
      " was read as one observation. To say so, pass as.numeric(weights), after converting to the unit that counts"
    )
  }
}
