# kRolling, which estimates every moving window of a series, and can return the result in the shape of the data.

kRolling <- function(x, window, order = 4, na.rm = FALSE, type = "cumulant", all.orders = TRUE) {
  type <- estimate_type(type)
  require_flag(na.rm, "na.rm")
  require_flag(all.orders, "all.orders")
  order <- as_plain(order, "order")
  window <- window_rows(window)
  windows <- function(series, name) {
    pieces <- engine("kRolling", observations(series, name), order, na.rm, type, window, all.orders)
    joined_windows(pieces, if (all.orders) order else 1)
  }
  if (!all.orders) {
    if (is.matrix(x) && ncol(x) > 1 && !has_several_series(x)) warn_of_one_row()
    return(by_column(x, "x", windows))
  }
  if (has_several_series(x)) {
    refuse(
      "kRolling takes one series, but 'x' has ", NCOL(x), " columns. For one order of each column, ",
      "pass all.orders = FALSE"
    )
  }
  windows(x, "x")
}

# As in kStats, a plain matrix of one row is one series.
has_several_series <- function(x) NCOL(x) > 1 && (NROW(x) > 1 || is.data.frame(x) || is_series(x))

warn_of_one_row <- function() {
  warn_of_reading(
    "x", "is a matrix of one row, and each of its columns was read as a series of one value. For one series, pass c(x)"
  )
}

# The classes that lubridate, data.table, nanotime and clock use for a length of time. A difftime is not listed, since
# it is recognised by its attribute "units".
time_spans <- c("Timespan", "Period", "Duration", "Interval", "ITime", "nanoduration", "clock_duration")

window_rows <- function(window) {
  rows <- as_plain(window, "window")
  if (length(rows) == 1 && (inherits(window, time_spans) || !is.null(attr(window, "units", exact = TRUE)))) {
    warn_of_reading(
      "window", "is ", format(window), ", but a window counts rows, not time: it was read as ", rows, " rows. ",
      "Pass the number of rows as a plain number"
    )
  }
  rows
}

# In a data frame, a column of one of these classes of dates and times is the index of the other columns, and is left as
# it is. If the data frame has no other columns, the dates or times are themselves the series.
index_classes <- c("Date", "POSIXt", "ITime", "hms", "yearmon", "yearqtr", "dates", "times", "nanotime")

# Replaces each series in 'x' by the values that the function 'roll' returns for it. Each column of a matrix is a
# series.
by_column <- function(x, name, roll) {
  if (is.data.frame(x)) {
    warn_of_groups(x, name)
    # Selecting the columns drops a data.table's key, which would wrongly claim that the new values are sorted.
    rolled <- x[seq_along(x)]
    items <- unclass(x)
    is_index <- vapply(items, inherits, NA, index_classes)
    series <- which(!is_index | all(is_index))
    for (j in setdiff(seq_along(items), series)) warn_of_clock_column(items[[j]], item_name(name, items, j))
    rolled[series] <- lapply(series, function(j) by_column(items[[j]], item_name(name, items, j), roll))
    return(rolled)
  }
  if (inherits(x, "kSums")) return(roll(x, name))
  numbers <- as_plain(x, name)
  rolled <- if (NCOL(numbers) == 1 && length(dim(numbers)) <= 2) {
    roll(numbers, name)
  } else {
    rows <- seq_len(nrow(numbers))
    column <- function(j) roll(numbers[(j - 1) * length(rows) + rows], name)
    as.double(unlist(lapply(seq_len(prod(dim(numbers)[-1])), column)))
  }
  attributes(rolled) <- series_shape(x, numbers)
  rolled
}

# These classes of hms and chron serve both for a time of day and for a duration.
warn_of_clock_column <- function(column, name) {
  if (inherits(column, c("hms", "times")) && !inherits(column, "dates")) {
    warn_of_reading(
      name, "was read as the time of each row, and left as it is. If it holds durations, convert it with as.numeric()"
    )
  }
}

# The attributes for a result in the shape of 'x'. A time series keeps its index. A class that describes the values
# themselves is dropped, since a variance of dates is not a date.
series_shape <- function(x, numbers) {
  if (is_series(x)) return(attributes(x)[names(attributes(x)) != "oclass"])
  attributes(numbers)[names(attributes(numbers)) %in% c("names", "dim", "dimnames")]
}
