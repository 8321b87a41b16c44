# kRolling, which estimates every moving window of a series, and can return the result in the shape of the data.

kRolling <- function(x, window, order = 4, na.rm = FALSE, type = "cumulant", all.orders = TRUE, index = NULL, by = NULL,
                     min.n = NULL) {
  type <- estimate_type(type)
  require_flag(na.rm, "na.rm")
  require_flag(all.orders, "all.orders")
  order <- as_plain(order, "order")
  if (is.data.frame(index) && length(index) == 1) index <- index[[1]]
  check_series(x, all.orders, index, by)
  windows <- windows_of(window, index, by, min.n, series_length(x, all.orders))
  estimates <- function(series, name) {
    data <- series_observations(series, name, windows$rows)
    pieces <- engine(
      "kRolling", data, order, na.rm, type, windows$window, all.orders, windows$times, windows$ends, windows$min.n
    )
    joined_windows(pieces, if (all.orders) order else 1, windows$rows, series_length(series, TRUE))
  }
  if (all.orders) return(estimates(x, "x"))
  labels <- c(if (!is.null(index)) list(index), if (is_container(by)) as.list(by) else if (!is.null(by)) list(by))
  if (length(labels) == 0) warn_of_one_row(x)
  by_column(x, "x", estimates, labels)
}

# Refuses data that cannot be rolled as asked, and warns of data that would probably be misread.
check_series <- function(x, all.orders, index, by) {
  if (all.orders && has_several_series(x)) {
    refuse(
      "kRolling takes one series, but 'x' has ", NCOL(x), " columns. For one order of each column, ",
      "pass all.orders = FALSE"
    )
  }
  if (!is.null(index) || !is.null(by)) refuse_mistaken_windows(x, index, by)
  if (!has_keys_in(x, by)) {
    warn_of_groups(x, "x", "For windows within the groups, pass ", ", or make the call within dplyr::mutate")
  }
  warn_of_estimates(x, "x")
}

# As in kStats, a plain matrix of one row is one series, when all orders are asked for.
has_several_series <- function(x) NCOL(x) > 1 && (NROW(x) > 1 || is.data.frame(x) || is_series(x))

series_length <- function(x, all.orders) if (all.orders && !is.data.frame(x)) length(x) else NROW(x)

# Describes one series for the engine, with its values in the order 'rows' unless that is NULL. The counts in a table
# can only be meant as a series here, and kRolling has given its own warnings for a data frame.
series_observations <- function(series, name, rows) {
  if (is.data.frame(series)) oldClass(series) <- "data.frame"
  if (inherits(series, "table")) series <- unclass(series)
  data <- observations(series, name)
  is_refused <- !is.null(c(data$refusal, data$columnRefusals, data$imaginary))
  if (is.null(rows) || is_refused || any(data$width != 1 & data$kind == "list")) return(data)
  if (is.object(series) || is.list(series)) {
    series <- unlist(suppressWarnings(as_plain(series, name)), use.names = FALSE)
  }
  described("vector", length(rows), 1, series[rows])
}

warn_of_one_row <- function(x) {
  if (!is.matrix(x) || ncol(x) < 2 || has_several_series(x)) return()
  warn_of_reading(
    "x", "is a matrix of one row, and each of its columns was read as a series of one value. For one series, pass c(x)"
  )
}

# In a data frame, a column of one of these classes of dates and times is the index of the other columns.
index_classes <- c("Date", "POSIXt", "ITime", "hms", "yearmon", "yearqtr", "dates", "times", "nanotime")

# Replaces each series in 'x' by the values that the function 'roll' returns for it. Each column of a matrix is a
# series. 'labels' is a list of the index and the keys of the groups.
by_column <- function(x, name, roll, labels) {
  if (is.data.frame(x)) return(by_frame_column(x, name, roll, labels))
  if (inherits(x, "kSums")) return(roll(x, name))
  numbers <- as_plain(x, name)
  rolled <- if (NCOL(numbers) == 1 && length(dim(numbers)) <= 2) {
    roll(numbers, name)
  } else {
    rows <- seq_len(nrow(numbers))
    column <- function(j) {
      values <- numbers[(j - 1) * length(rows) + rows]
      warn_of_time_column(values, colnames(numbers)[j], paste0(name, "[, ", j, "]"))
      roll(values, name)
    }
    as.double(unlist(lapply(seq_len(prod(dim(numbers)[-1])), column)))
  }
  attributes(rolled) <- series_shape(x, numbers)
  rolled
}

# Columns of dates and times, and those that were passed as the index or as keys, are left as they are. If the data
# frame has no other columns, they are themselves the series.
by_frame_column <- function(x, name, roll, labels) {
  # Selecting the columns drops a data.table's key, which would wrongly claim that the new values are sorted.
  rolled <- x[seq_along(x)]
  items <- unclass(x)
  is_label <- vapply(items, function(column) any(vapply(labels, identical, NA, column)), NA)
  is_kept <- is_label | vapply(items, inherits, NA, index_classes)
  series <- which(if (!all(is_kept)) !is_kept else !is_label | all(is_label))
  for (j in which(!is_label & length(items) > 1)) {
    column_name <- item_name(name, items, j)
    if (j %in% series) {
      warn_of_time_column(items[[j]], names(items)[j], column_name)
    } else {
      warn_of_clock_column(items[[j]], column_name)
    }
  }
  rolled[series] <- lapply(series, function(j) by_column(items[[j]], item_name(name, items, j), roll, labels))
  rolled
}

# The attributes for a result in the shape of 'x'. A time series keeps its index. A class that describes the values
# themselves is dropped, since a variance of dates is not a date.
series_shape <- function(x, numbers) {
  if (is_series(x)) return(attributes(x)[names(attributes(x)) != "oclass"])
  attributes(numbers)[names(attributes(numbers)) %in% c("names", "dim", "dimnames")]
}
