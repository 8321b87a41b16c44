# Turns the data argument of an estimator into the description that the engine's class Observations reads: a list of the
# kind of container, its size and its values. Data that are not numeric are described by a message, in the field
# "refusal", which the engine raises when it comes to read them.

# 'check' is a function from readings.R, which warns if the user may have meant the shape of the data in another way.
observations <- function(data, name, check = check_by_columns) {
  if (is.null(data)) return(NULL)
  if (is.null(attributes(data))) return(plain_observations(data, name))
  if (inherits(data, "kSums")) return(sums_observations(data, name))
  description <- if (is.object(data)) object_observations(data, name) else plain_observations(data, name)
  if (is.null(description$refusal)) {
    warn_of_frequency_table(data, name)
    warn_of_estimates(data, name)
    check(data, name, description)
  }
  description
}

object_observations <- function(data, name) {
  if (is.data.frame(data)) return(frame_observations(data, name))
  description <- plain_observations(as_plain(data, name), name)
  # A time series of one row is one point in time. Unlike a plain matrix of one row, it has a variable in each column.
  if (is_series(data) && identical(description$kind, "matrix") && description$rows == 1) description$kind <- "frame"
  description
}

plain_observations <- function(data, name) {
  if (is.list(data)) return(list_observations(data, name))
  if (!is_plain_number(data)) return(list(refusal = not_numeric(name, data)))
  if (is.null(dim(data))) described("vector", length(data), 1, data) else array_observations(data, dim(data))
}

sums_observations <- function(sums, name) {
  record <- sums_record(sums, name)
  list(kind = "sums", bytes = record_bytes(record), width = attr(record, "width"))
}

is_plain_number <- function(x) !is.object(x) && (is.numeric(x) || is.logical(x) || is.complex(x))

# 'width' is the number of values in one observation. For a list, it is the least and the greatest such number.
described <- function(kind, rows, width, values) {
  if (!is.complex(values)) return(list(kind = kind, rows = rows, width = width, real = engine_vector(values)))
  list(kind = kind, rows = rows, width = width, real = engine_vector(Re(values)), imaginary = engine_vector(Im(values)))
}

# An array counts as a vector or a matrix if dropping its dimensions of length one would make it one. Any other array is
# read as the values of a single variable.
array_observations <- function(values, sides) {
  long <- sides != 1
  if (length(sides) != 2 && sum(long) <= 1) return(described("vector", length(values), 1, values))
  described(if (sum(long[-1]) <= 1) "matrix" else "array", sides[1], prod(sides[-1]), values)
}

list_observations <- function(data, name) {
  refuse_boxed_sums(data, name)
  values <- plain_numbers_in(data)
  if (is.null(values)) {
    data <- as_plain(data, name)
    i <- Position(function(item) !is.null(item) && !is_plain_number(item), data)
    if (!is.na(i)) return(list(refusal = not_numeric(item_name(name, data, i), data[[i]])))
    values <- plain_numbers_in(data)
  }
  if (length(data) > 0) as_sequence(data[[1]], item_name(name, data, 1))
  width <- if (length(data) > 0) range(lengths(data, FALSE)) else 0
  if (length(dim(data)) > 1 && all(width == 1)) return(array_observations(values, dim(data)))
  described("list", length(data), width, values)
}

# The values of all the items as one vector, or NULL if any item holds something other than plain numbers.
plain_numbers_in <- function(items) {
  values <- if (!holds_object(items)) unlist(items, recursive = FALSE, use.names = FALSE)
  if (is_plain_number(values)) values
}

# Whether any item has a class. This must be checked before unlist(), which turns a factor among numbers into its codes.
holds_object <- function(items) {
  for (item in items) if (is.object(item)) return(TRUE)
  FALSE
}

# Each column of a data frame is sent as a separate vector. A column that is not numeric is refused only if the
# estimator reads it, so a column of labels may stay in the data if its order is 0.
frame_observations <- function(data, name) {
  warn_of_groups(data, name)
  rows <- nrow(data)
  items <- unclass(data)
  columns <- lapply(seq_along(items), function(j) frame_column(items[[j]], item_name(name, items, j), rows))
  widths <- vapply(columns, function(column) column$width, 0)
  refusals <- vapply(columns, function(column) column$refusal, "")
  is_complex <- vapply(columns, function(column) is.complex(column$values), NA)
  send <- function(values, width) {
    if (is.null(values)) engine_zeros(rows * width) else engine_vector(values, rows * sum(widths))
  }
  real <- function(column) send(if (is.complex(column$values)) Re(column$values) else column$values, column$width)
  imaginary <- function(column) send(if (is.complex(column$values)) Im(column$values), column$width)
  list(
    kind = "frame", rows = rows, width = sum(widths), real = lapply(columns, real),
    imaginary = if (any(is_complex)) lapply(columns, imaginary),
    columnRefusals = if (!all(is.na(refusals))) rep(refusals, widths), mixedUnits = mixed_units(items, name)
  )
}

# One column's values, its number of variables (several, if it is a matrix), and the reason to refuse it, or NA.
frame_column <- function(column, name, rows) {
  values <- if (is.object(column)) tryCatch(as_plain(column, name), error = identity) else column
  width <- if (length(dim(column)) > 1) prod(dim(column)[-1]) else 1
  refusal <- if (inherits(values, "error")) {
    conditionMessage(values)
  } else if (!is_plain_number(values)) {
    not_numeric(name, column)
  } else if (length(values) != rows * width) {
    paste0("'", name, "' must hold one number in each row")
  }
  list(values = if (is.null(refusal)) values, width = width, refusal = c(refusal, NA_character_)[1])
}
