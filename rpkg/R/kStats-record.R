# What a kStats table remembers of its rows: their type, the kind of their errors, and why an error is missing.
#
# dplyr and others copy the attributes of one table to rows that came from another, or that have been changed. So the
# attribute "record" also holds the numbers of the rows that it describes, and speaks only of rows that still have them.
# It shares those vectors with the table, and nothing is compared until the table is printed, plotted or used.
# Each of its fields has a value for every row, or one for all.

number_columns <- c("order", "estimate", "std.error", "n")
record_fields <- c(number_columns, "reason", "type", "errors", "observations", "sd")

# 'observations' and 'sd' are those of a table of one sample.
new_record <- function(columns, reason, type, errors, observations = NULL, sd = NULL) {
  record <- list(
    order = columns[["order"]], estimate = columns[["estimate"]], std.error = columns[["std.error"]],
    n = columns[["n"]], reason = reason, type = type, errors = errors, observations = observations, sd = sd
  )
  record[lengths(record) > 0]
}

record_of <- function(table) {
  record <- attr(table, "record", exact = TRUE)
  if (is.null(record) && inherits(table, "kStats") && has_estimates(table)) older_record(table) else record
}

has_estimates <- function(table) is.numeric(table[["order"]]) && is.numeric(table[["estimate"]])

# The type that a table's own attribute claims for all its rows.
stated_type <- function(table) c(attr(table, "type", exact = TRUE), "cumulant")[1]

record_rows <- function(record, rows) {
  count <- length(record$order)
  lapply(record, function(field) if (length(field) == count) field[rows] else field)
}

field_of <- function(record, name) rep_len(if (is.null(record[[name]])) NA else record[[name]], length(record$order))

# The columns that both the table and the record have. A column n counts only if kStats made it.
compared_columns <- function(table, record) intersect(intersect(number_columns, names(table)), names(record))

is_in_step <- function(table, record) {
  all(vapply(compared_columns(table, record), function(name) identical(table[[name]], record[[name]]), NA))
}

# A list of what is known of each row: every field of the record, with NA where it does not speak of the row.
row_facts <- function(table) {
  record <- record_of(table)
  # data.table's setorder() sorts the shared vectors in place, and leaves the reasons behind.
  if (any((field_of(record, "reason") > 0) != is.na(field_of(record, "std.error")), na.rm = TRUE)) record$reason <- NULL
  places <- if (!is.null(record) && is_in_step(table, record)) seq_len(nrow(table)) else places_in(record, table)
  if (anyNA(places)) {
    # Different samples can agree in a row by chance, and so each is known as a whole or not at all.
    sample <- sample_numbers(table)
    places[sample %in% sample[is.na(places)]] <- NA
  }
  facts <- lapply(record_fields, function(name) field_of(record, name)[places])
  names(facts) <- record_fields
  if (anyNA(places)) facts$type[is.na(places)] <- evident_types(table)[is.na(places)]
  facts
}

places_in <- function(record, table) {
  near <- which(record$estimate %in% table$estimate)
  both <- lapply(compared_columns(table, record), function(name) c(record[[name]][near], as.vector(table[[name]])))
  rows <- first_equal_rows(both, length(near) + nrow(table))
  near[match(rows[length(near) + seq_len(nrow(table))], rows[seq_along(near)])]
}

# For each row of some columns, the number of the first row that equals it.
first_equal_rows <- function(columns, count) {
  rows <- rep.int(1L, count)
  for (column in columns) {
    if (is.object(column)) column <- as.character(column)
    pairs <- rows + as.double(count) * match(column, column)
    rows <- match(pairs, pairs)
  }
  rows
}

# The variable and the keys of groups stand before the orders; a column that the user adds comes after them.
label_names <- function(table) {
  setdiff(names(table)[seq_len(match("order", names(table)) - 1)], c("estimate", "std.error"))
}

label_numbers <- function(table) first_equal_rows(unclass(table)[label_names(table)], nrow(table))

repeats_an_order <- function(table, labels) anyDuplicated(first_equal_rows(list(labels, table$order), nrow(table))) > 0

# Rows with equal labels are one sample, unless tables were joined without labels: then each run of orders is one.
sample_numbers <- function(table) {
  labels <- label_numbers(table)
  if (!repeats_an_order(table, labels)) return(labels)
  first_equal_rows(list(labels, cumsum(!c(0, diff(table$order) > 0) %in% 1)), nrow(table))
}

# For each row, the value of a column in the same sample's row of this order.
at_order <- function(table, name, order, sample) {
  rows <- which(table$order == order)
  as.double(table[[name]])[rows][match(sample, sample[rows])]
}

# The type that a sample's first two orders show, or NA. A central moment of order 1 is 0, and a standardised cumulant
# of order 2 is 1, both without error. Otherwise the variance over the squared error of the mean is the whole number n;
# and that variance is the second cumulant, or else the sum of the first two factorial cumulants.
evident_types <- function(table) {
  sample <- sample_numbers(table)
  first <- at_order(table, "estimate", 1, sample)
  second <- at_order(table, "estimate", 2, sample)
  error <- at_order(table, "std.error", 1, sample)
  is_count <- function(n) n > 1.5 & abs(n - round(n)) < 1e-14 * n
  fits <- cbind(
    cumulant = is_count(second / error^2),
    factorial = is_count((second + first) / error^2),
    central = first == 0 & error %in% c(0, NA),
    standardised = second == 1 & at_order(table, "std.error", 2, sample) %in% c(0, NA)
  )
  fits[is.na(fits)] <- FALSE
  types <- rep(NA_character_, nrow(table))
  for (type in colnames(fits)) types[fits[, type] & rowSums(fits) == 1] <- type
  types
}

# The one type of all rows, or "mixed". Where nothing shows a row's type, one is assumed, with a warning.
common_type <- function(table, facts) {
  unknown <- is.na(facts$type) & !is.na(table$estimate)
  types <- unique(facts$type[!is.na(facts$type)])
  if (any(unknown) || length(types) == 0) types <- union(types, assumed_type(table, unknown))
  if (length(types) > 1) return("mixed")
  if (any(unknown) && types != "mixed") {
    warning(
      "The table has rows that were changed, or joined from another table. They were read as of type \"", types,
      "\", but may be of another type. Join tables with rbind(), which keeps the type of each row",
      call. = FALSE
    )
  }
  types
}

# The table's own type, unless the rows would have shown that.
assumed_type <- function(table, rows) {
  type <- stated_type(table)
  telling_order <- c(central = 1, standardised = 2)[type]
  if (!is.na(telling_order) && telling_order %in% table$order[rows]) "cumulant" else type
}

# The data frame method drops attributes when it picks columns. The record is cut too where that is easy, so that a few
# rows do not carry a large table's numbers about.
`[.kStats` <- function(x, ...) {
  part <- NextMethod()
  if (!is.data.frame(part)) return(if (is.list(part)) structure(part, record = NULL) else part)
  record <- record_of(x)
  if (!is.null(record$observations) && has_estimates(x) && holds_other_rows(x, record)) record$observations <- NULL
  picked <- record_rows(record, picked_rows(nrow(x), ...))
  attr(part, "type") <- attr(x, "type", exact = TRUE)
  attr(part, "record") <- if (has_estimates(part) && nrow(part) > 0 && is_in_step(part, picked)) picked else record
  part
}

# Once they are cut off, such rows can no longer show that their neighbours are another sample's too.
holds_other_rows <- function(table, record) nrow(table) > length(record$order) || anyNA(places_in(record, table))

picked_rows <- function(count, i, ...) if (missing(i)) seq_len(count) else seq_len(count)[i]

rbind.kStats <- function(..., deparse.level = 1) {
  tables <- Filter(is.data.frame, list(...))
  joined <- rbind.data.frame(..., deparse.level = deparse.level)
  if (length(tables) == 1 && nrow(joined) == nrow(tables[[1]])) return(joined)
  attr(joined, "observations") <- NULL
  attr(joined, "sd") <- NULL
  if (length(unique(lapply(tables, stated_type))) > 1) attr(joined, "type") <- "mixed"
  attr(joined, "record") <- joined_records(lapply(tables, record_of))
  joined
}

# No one count is true of the joined rows.
joined_records <- function(records) {
  fields <- setdiff(intersect(record_fields, unlist(lapply(records, names))), "observations")
  joined <- lapply(fields, function(name) unlist(lapply(records, field_of, name), use.names = FALSE))
  names(joined) <- fields
  joined
}

as.data.frame.kStats <- function(x, ...) {
  attr(x, "record") <- NULL
  class(x) <- "data.frame"
  as.data.frame(x, ...)
}
