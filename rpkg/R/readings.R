# Warnings for ambiguous input. Each says how the input was read, and how to ask explicitly for either interpretation.

warn_of_reading <- function(name, ...) warning("'", name, "' ", ..., call. = FALSE)

# Returns 'x', which should be a sequence of values, and warns if it is a matrix or an array that could be read in more
# than one order. A matrix of one row or one column is not ambiguous.
as_sequence <- function(x, name) {
  if (!is.null(dim(x)) && sum(dim(x) > 1) > 1 && !is.data.frame(x)) {
    warn_of_reading(
      name, "is a ", paste(dim(x), collapse = " by "), if (length(dim(x)) == 2) " matrix" else " array",
      ", and was read as one sequence, down the columns. If that is intended, pass c(", name, "). Otherwise pass ",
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

# The next three functions provide the argument 'check' of observations(), which passes on its description of the data.

# kStats, kVcov and kRolling take each column as a variable. A plain matrix of one row, and an array of three or more
# dimensions, are pooled into one variable instead, which may be a surprise if their columns have names.
check_by_columns <- function(data, name, description) {
  by_columns <- description$kind == "frame" || description$kind == "matrix" && description$rows != 1
  if (!by_columns && has_named_columns(data)) {
    warn_of_pooling(name, paste0("For a variable in each column, pass as.data.frame(", name, ")"))
  }
}

# kSums and kTensor read each element of a list as one observation, although the user may have meant it as a column.
check_by_rows <- function(data, name, description) {
  if (description$kind == "list" && looks_like_columns(data, description$width)) {
    warn_of_reading(
      name, "is a named list, and was read with an observation in each element. If that is intended, pass unname(",
      name, "). For a variable in each element, pass do.call(cbind, ", name, ")"
    )
  }
}

# nKS, nKM and the other single estimators take the number of variables from their orders. With one variable, they pool
# the columns of any matrix, and of a data frame of one row. With several, a list is ambiguous only if it has as many
# elements as each element has values.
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
    name, "has several named columns, which were pooled as the values of one variable. If that is intended, pass ",
    "c(as.matrix(", name, ")). ", advice
  )
}

is_series <- function(x) inherits(x, c("ts", "zoo"))

# The columns of a time series are variables even if they have no names.
has_named_columns <- function(x) length(dim(x)) > 1 && dim(x)[2] > 1 && (is_series(x) || any(nzchar(colnames(x))))

# Whether a data frame looks like one observation of several variables. It does not if its columns have R's default
# names V1, V2, ... or X1, X2, ..., which suggest a transposed vector, and hence one sample.
is_one_record <- function(frame, description) {
  is_readable <- is.null(description$columnRefusals) && is.null(description$mixedUnits)
  description$rows == 1 && is_readable && !all(grepl("^[VX][0-9]+$", names(frame)))
}

# Whether a named list looks like columns, and not like named observations such as list(ann = c(170, 65), ...). It is
# taken for observations if the number of elements is more than twice their length. It is also taken for observations if
# the values within an element have names, unless the elements are so long that those are probably the names of rows.
looks_like_columns <- function(items, widths) {
  width <- widths[1]
  if (width < 2 || any(widths != width) || length(items) > 2 * width || all(grepl("^[0-9]*$", names(items)))) {
    return(FALSE)
  }
  is.null(names(items[[1]])) || width > 2 * length(items)
}

# The names of the grouping columns of a dplyr data frame. Its attribute "groups" has those columns, and ".rows".
grouping_keys <- function(x) if (inherits(x, "grouped_df")) setdiff(names(attr(x, "groups")), ".rows")

# Whether 'by' includes all the grouping columns of a grouped data frame. If so, its groups are not being ignored.
has_keys_in <- function(x, by) {
  if (is.null(by) || !inherits(x, "grouped_df")) return(FALSE)
  given <- if (is_container(by)) by else list(by)
  all(vapply(grouping_keys(x), function(key) any(vapply(given, identical, NA, x[[key]])), NA))
}

# 'lead' and 'rest' are the words of the advice before and after the argument 'by' that it recommends.
warn_of_groups <- function(x, name, lead = "For estimates by group, give kStats or kVcov the other columns and ",
                           rest = ", or make the call within dplyr::summarise") {
  keys <- grouping_keys(x)
  if (length(keys) == 0) return(invisible())
  quoted <- toString(paste0("\"", keys, "\""))
  warn_of_reading(
    name, "is grouped by ", toString(keys), ", but the groups were ignored, and the keys were read as variables. ",
    "If that is intended, pass dplyr::ungroup(", name, "). ", lead, "by = ", name, "[",
    if (length(keys) > 1) paste0("c(", quoted, ")") else quoted, "]", rest
  )
}

# Durations are ambiguous as weights: 2 hours counts a row twice, but the same time in minutes counts it 120 times.
warn_of_durations <- function(weights) {
  first <- if (is.list(weights) && length(weights) > 0) unclass(weights)[[1]] else weights
  if (inherits(first, c("difftime", time_spans))) {
    warn_of_reading(
      "weights", "holds lengths of time, but a weight counts rows: each of its ", c(unit_of(first), "units")[1],
      " was read as one observation. If that is intended, pass as.numeric(weights), in the unit that should count"
    )
  }
}
