# Reads the times of kRolling's argument 'index', and converts a length of time to their unit.

# The classes that lubridate, data.table, nanotime and clock use for a length of time. A difftime is not listed, since
# it is recognised by its attribute "units".
time_spans <- c("Timespan", "Period", "Duration", "Interval", "ITime", "nanoduration", "clock_duration")

# The nanoseconds in each unit of a difftime, and in the unit of the numbers that each other class of times holds.
unit_lengths <- c(secs = 1, mins = 60, hours = 3600, days = 86400, weeks = 604800) * 1e9
class_units <- c(
  Date = 86400e9, times = 86400e9, POSIXt = 1e9, ITime = 1e9, Period = 1e9, Duration = 1e9, Interval = 1e9,
  nanotime = 1, nanoduration = 1
)

# The nanoseconds in one unit of a time or of a length of time, or NA if that is not known.
unit_length <- function(x) {
  if (inherits(x, "difftime")) return(unname(unit_lengths[attr(x, "units")]))
  unname(class_units[inherits(x, names(class_units), which = TRUE) > 0][1])
}

# zoo's months and quarters are held as fractions of a year, which doubles do not hold exactly. So they are counted.
periods_per_year <- function(index) if (inherits(index, "yearmon")) 12 else if (inherits(index, "yearqtr")) 4

is_64_bit <- function(x) inherits(x, c("integer64", "nanotime", "nanoduration"))

# 64-bit integers as two vectors of doubles, high * 2^32 + low, which sort as the integers do. They are taken from the
# bytes, so that no digit is lost and no package is needed.
halves <- function(x) {
  attributes(x) <- NULL
  bytes <- writeBin(x, raw(), endian = "little")
  words <- matrix(readBin(bytes, "integer", 4 * length(x), size = 2, signed = FALSE, endian = "little"), 4)
  high <- words[4, ] * 2^16 + words[3, ] - (words[4, ] >= 2^15) * 2^32
  low <- words[2, ] * 2^16 + words[1, ]
  # The smallest integer stands for NA.
  list(replace(high, high == -2^31 & low == 0, NA), low)
}

# The times as a list of one vector of numbers, or of the two halves of 64-bit integers.
time_parts <- function(index) {
  times <- if (is_64_bit(index)) halves(index) else list(as_plain(index, "index"))
  first <- times[[1]]
  if (is.character(first) || is.factor(first)) {
    row <- c(which(!is.na(first)), 1)[1]
    refuse(
      "'index' must hold numbers, dates or times, but it holds text, such as \"", as.character(first[row]),
      "\" in row ", row, ". Convert it with as.Date() or as.POSIXct()"
    )
  }
  if (!is.numeric(first) && !(is.logical(first) && all(is.na(first))) || prod(dim(first)[-1]) != 1) {
    refuse("'index' must be a vector of numbers, dates or times, but it is of class ", class(index)[1])
  }
  if (!is.finite(sum(as.double(first))) && !all(is.finite(first))) {
    row <- which(!is.finite(first))[1]
    refuse("'index' must give every row a finite time, but it is ", first[row], " in row ", row)
  }
  if (!is.null(periods_per_year(index))) first <- round(first * periods_per_year(index))
  c(list(as.vector(first)), times[-1])
}

# The length of a window in the unit of time_parts(index), and in two halves if those times are.
window_time <- function(window, index) {
  refuse_calendar_window(window)
  width <- if (is_64_bit(window)) sum(unlist(halves(window)) * c(2^32, 1)) else as_plain(window, "window")
  if (!is.numeric(width) || length(width) != 1 || !isTRUE(width > 0)) {
    given <- if (is.numeric(width) && length(width) == 1) paste(", but it is", width)
    refuse("'window' must be one length of time that is greater than 0: a number, a difftime or Inf", given)
  }
  is_span <- inherits(window, c(time_spans, names(class_units))) || !is.null(attr(window, "units", exact = TRUE))
  converted <- if (is_span) in_unit_of(index, as.vector(width), window) else in_periods(index, as.vector(width))
  if (!is_64_bit(index)) return(converted)
  if (is_64_bit(window)) return(unlist(halves(window)))
  # Whole times that differ by less than the width also differ by less than its ceiling. A width that was converted
  # from another unit is rounded instead, since its fraction of a nanosecond is only a rounding error.
  ticks <- min(if (is_span) max(1, round(converted)) else ceiling(converted), 2^64)
  c(floor(ticks / 2^32), ticks - floor(ticks / 2^32) * 2^32)
}

refuse_calendar_window <- function(window) {
  is_calendar <- if (inherits(window, "Period")) {
    any(c(attr(window, "month"), attr(window, "year")) != 0, na.rm = TRUE)
  } else {
    is.character(window) && any(grepl("month|quarter|year", window, ignore.case = TRUE))
  }
  if (is_calendar) {
    refuse(
      "'window' cannot be in months or years, which have no fixed length. Pass days, as in ",
      "as.difftime(30, units = \"days\")"
    )
  }
}

in_unit_of <- function(index, width, window) {
  from <- unit_length(window)
  to <- unit_length(index)
  is_instant <- inherits(window, c("Date", "POSIXt", "dates", "nanotime"))
  if (is.na(from) || is_instant) {
    refuse("'window' must be a number, a difftime, or a duration or a period, but it is of class ", class(window)[1])
  }
  if (is.na(to)) {
    refuse(
      "'window' is ", format(window), ", but 'index' has no unit to convert that to. Pass 'window' as a plain number ",
      "in the unit of 'index', or 'index' as dates or times"
    )
  }
  # The larger unit is a whole number of the smaller, so this rounds only once.
  if (from >= to) width * (from / to) else width / (to / from)
}

# A plain number as a number of months or quarters, if the times are such. As in zoo's arithmetic, it is in years.
in_periods <- function(index, width) {
  each_year <- periods_per_year(index)
  if (is.null(each_year)) return(width)
  if (width > 1 && width < Inf && width == round(width)) {
    warn_of_reading(
      "window", "was read as ", width, " years, the unit of ", class(index)[1], ". To count in shorter periods, pass ",
      "index = round(", each_year, " * as.numeric(index))"
    )
  }
  signif(width * each_year, 12)
}
