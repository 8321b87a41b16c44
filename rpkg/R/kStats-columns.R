# Reads the columns of a kStats table. The user may have added, dropped or changed any of them.

number_columns <- c("order", "estimate", "std.error", "n")

has_estimates <- function(table) is.numeric(table[["order"]]) && is.numeric(table[["estimate"]])

# The names of the columns that label a sample: the variable and the grouping keys. They are the columns to the left of
# "order", which tells them from a column that the user has appended.
label_names <- function(table) {
  setdiff(names(table)[seq_len(match("order", names(table)) - 1)], c("estimate", "std.error"))
}

# A number for each row that identifies its sample: rows with equal labels get the same number.
label_numbers <- function(table) first_equal_rows(unclass(table)[label_names(table)], nrow(table))

# For each of the 'count' rows of a list of columns, the index of the first row that is equal to it.
first_equal_rows <- function(columns, count) {
  rows <- rep.int(1L, count)
  for (column in columns) {
    if (is.object(column)) column <- as.character(column)
    pairs <- rows + as.double(count) * match(column, column)
    rows <- match(pairs, pairs)
  }
  rows
}

# A number for each row that identifies its sample, even if tables were joined without labels. A new sample then starts
# wherever the order does not rise.
sample_numbers <- function(table) {
  labels <- label_numbers(table)
  if (!repeats_an_order(table, labels)) return(labels)
  first_equal_rows(list(labels, cumsum(!c(0, diff(table$order) > 0) %in% 1)), nrow(table))
}

repeats_an_order <- function(table, samples) {
  anyDuplicated(first_equal_rows(list(samples, table$order), nrow(table))) > 0
}
