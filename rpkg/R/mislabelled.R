# Warnings for numbers whose class or names say that they are not what the function takes them for. Each warning says
# what to write instead, and none changes a result.

# A table of the values 0, 1, 2, ... describes a sample of those values. A table of names or kinds does not, and its
# counts can only be meant as data.
warn_of_frequency_table <- function(data, name) {
  is_value <- function(labels) {
    known <- labels[!is.na(labels)]
    is_number <- !is.na(suppressWarnings(as.double(known)))
    length(known) > 0 && all(is_number | grepl("^[[(].*,.*[])]$|^(TRUE|FALSE)$", known))
  }
  if (inherits(data, "table") && length(dimnames(data)) > 0 && all(vapply(dimnames(data), is_value, NA))) {
    values <- if (length(dim(data)) == 1) paste0("as.numeric(names(", name, "))") else "values"
    warn_of_reading(
      name, "is a table of frequencies, and its counts were taken as the data. If that is intended, pass unclass(",
      name, "). For the values that it counts, call kStats(", values, ", weights = ", name, "), or kVcov or kSums ",
      "likewise"
    )
  }
}

warn_of_estimates <- function(data, name) {
  if (inherits(data, "kStats") && has_estimates(data)) {
    warn_of_reading(
      name, "is a table of estimates, and its columns were taken as the data. If that is intended, pass as.data.frame(",
      name, "). Otherwise pass the data that it was made from, or their kSums"
    )
  }
}

# The names of a standard deviation and of standardised cumulants. A square, as in sigma2 or sd^2, is a variance.
summary_names <- "skew|kurt|(^|[^a-z])(sd|std|sdev|stdev|stddev|sigma|deviation)($|[^a-z0-9^]+($|[a-rt-z]))"

# Central moments equal the cumulants up to order 3, so only the names of higher ones show a mistake.
moment_names <- "^(m|mu|moment)[._]?([4-9]|[1-9][0-9])$"

# Warns if the names in an argument that must hold cumulants say that it holds something else.
warn_unless_cumulants <- function(k) {
  if (warn_of_summaries(k, "k", "cumulants")) return()
  moments <- grep(moment_names, names(k), ignore.case = TRUE, value = TRUE)
  if (length(moments) > 0) {
    warn_of_reading(
      "k", "was read as cumulants, although it has the name ", moments[1], ". If that is intended, pass unname(k). ",
      "momentsToCumulants converts moments about zero; and from central moments, the fourth cumulant is m4 - 3 * m2^2"
    )
  }
}

# Returns whether it has warned. 'wanted' says what the argument must hold.
warn_of_summaries <- function(values, name, wanted) {
  summaries <- grep(summary_names, names(values), ignore.case = TRUE, value = TRUE)
  if (length(summaries) > 0) {
    warn_of_reading(
      name, "was read as ", wanted, ", although its names include ", toString(summaries, width = 60), ". If that is ",
      "intended, pass unname(", name, "). The cumulants are c(mean, sd^2, skewness * sd^3, kurtosis * sd^4), where ",
      "kurtosis is the excess kurtosis"
    )
  }
  length(summaries) > 0
}

time_names <- "^(year|yr|quarter|month|week|day|date|hour|time|timestamp|period)s?$"

# A sorted column of plain numbers with such a name probably says when each row was observed.
warn_of_time_column <- function(column, label, name) {
  if (!isTRUE(grepl(time_names, label, ignore.case = TRUE)) || !is.numeric(column)) return()
  times <- as.vector(as_plain(column, name))
  if (!is.unsorted(times, na.rm = TRUE) || !is.unsorted(rev(times), na.rm = TRUE)) {
    warn_of_reading(
      name, "is sorted and is named like a time, but it was read as a series, and replaced by its estimates. If it ",
      "gives the time of each row, leave it out of 'x'; windows of time take it as 'index'. If it is a series, ",
      "pass it alone"
    )
  }
}

# These classes of hms and chron serve both for a time of day and for a duration.
warn_of_clock_column <- function(column, name) {
  if (inherits(column, c("hms", "times")) && !inherits(column, "dates")) {
    warn_of_reading(
      name, "was read as the time of each row, and left as it is. If it holds durations, convert it with as.numeric()"
    )
  }
}
