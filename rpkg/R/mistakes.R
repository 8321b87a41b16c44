# Recognises calls of kStats, kVcov and kRolling that follow the conventions of other functions, such as aggregate() or
# lm(). Such a call would otherwise fail later, with a message that hides the cause. The R errors here say what to write
# instead.

refuse_mistaken_call <- function(x, weights, by) {
  if (inherits(x, "formula")) {
    refuse("'x' must hold the data, but it is a formula. For y ~ g, write x = data$y, by = data[\"g\"]")
  }
  if (is_named_samples(x)) {
    refuse(
      "'x' is a list of several samples, as split() makes, but a list is read as one value for each observation. ",
      "Pass the data whole, with their groups as 'by'; or, for columns, pass a data frame"
    )
  }
  if (inherits(x, "kSums")) return()
  if (!is.null(weights)) refuse_column_name(weights, "weights", x)
  refuse_mistaken_groups(by, x)
}

refuse_mistaken_windows <- function(x, index, by) {
  if (inherits(x, "kSums")) refuse("'x' holds sums, which have no rows for 'index' or 'by' to apply to")
  # A single text that starts with a digit is a date, and not the name of a column.
  if (!is.character(index) || !any(grepl("^[0-9]", index[1]))) refuse_column_name(index, "index", x)
  refuse_mistaken_groups(by, x)
}

refuse_mistaken_groups <- function(by, x) {
  if (!is.null(by)) refuse_column_name(by, "by", x)
  if (is_split(by, x)) {
    refuse(
      "'by' must give the group of each observation, but it is a list of the groups' members, as split() makes. ",
      "For split(x, g), write by = g"
    )
  }
}

is_plain_list <- function(x) is.list(x) && !is.data.frame(x) && !inherits(x, "kSums") && is_container(x)

is_named_samples <- function(x) is_plain_list(x) && !is.null(names(x)) && any(lengths(x) > 1)

# Whether 'x' may have 'count' observations. A plain matrix of one row has as many observations as it has values.
could_be_each_row <- function(count, x) count == NROW(x) || NROW(x) == 1 && count == length(x)

# Whether 'by' looks like the result of split(): a list of parts whose sizes add up to the number of observations.
is_split <- function(by, x) {
  if (!is_plain_list(by) || length(by) == 0) return(FALSE)
  sizes <- vapply(by, NROW, 0)
  !any(vapply(sizes, could_be_each_row, NA, x)) && sum(sizes) == NROW(x)
}

refuse_column_name <- function(value, argument, x) {
  columns <- named_columns(value, x)
  if (is.null(columns)) return()
  quoted <- toString(paste0("\"", columns, "\""))
  instead <- if (argument != "by") {
    paste0("data[[\"", columns[1], "\"]]")
  } else {
    paste0("data[", if (length(columns) > 1) paste0("c(", quoted, ")") else quoted, "]")
  }
  refuse(
    "'", argument, "' must hold a value for each observation, but it is ",
    if (inherits(value, "formula")) "a formula" else "the name of a column", ". Write ", argument, " = ", instead,
    ", and give as 'x' only the columns to estimate"
  )
}

# If an argument names columns, by a formula, a symbol or text, instead of holding their values, these are the names.
# Otherwise the result is NULL.
named_columns <- function(value, x) {
  if (inherits(value, "formula")) return(c(all.vars(value[[length(value)]]), if (length(all.vars(value)) == 0) "name"))
  if (is.name(value)) return(as.character(value))
  if (is_plain_list(value) && all(lengths(value) == 1 | vapply(value, is.language, NA))) {
    return(unlist(lapply(value, named_columns, x), use.names = FALSE))
  }
  if (!is.character(value) || length(value) == 0 || could_be_each_row(length(value), x)) return(NULL)
  if (length(value) == 1 || all(value %in% colnames(x))) value
}
