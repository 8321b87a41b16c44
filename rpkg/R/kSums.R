# Creates, combines and prints kSums objects. kSums-storage.R describes how they are represented.

kSums <- function(x, order = 4, weights = NULL) {
  if (is.raw(x) && !is.object(x)) x <- new_sums(x, length(engine("describeSums", as.raw(x))$missing))
  weights <- frequencies(weights)
  keeps_order <- inherits(x, "kSums") && missing(order)
  data <- observations(x, "x", check_by_rows)
  bytes <- engine("kSums", data, if (!keeps_order) order, if (!is.null(weights)) engine_vector(weights))
  # An empty list does not show how many variables it has, and counts as one.
  new_sums(bytes, max(1, data$width), variable_names(x), variable_units(x))
}

# The units of the data, such as "secs": either one for all the variables or one for each. Plain numbers have NA.
variable_units <- function(x) {
  if (inherits(x, "kSums")) return(attr(sums_record(x, "x"), "units"))
  if (is.data.frame(x)) {
    column_units <- function(column) rep(c(unit_of(column), NA_character_)[1], prod(dim(column)[-1]))
    return(unlist(lapply(unclass(x), column_units), use.names = FALSE))
  }
  if (!is_container(x)) unit_of(x) else if (holds_object(x)) units_among(x)
}

Ops.kSums <- function(e1, e2) {
  operator <- .Generic
  refuse_boxed_sums(e1, "e1")
  if (!missing(e2)) refuse_boxed_sums(e2, "e2")
  if (!operator %in% c("+", "-") || missing(e2) || !inherits(e1, "kSums") || !inherits(e2, "kSums")) {
    refuse("Sums can only be added to, or subtracted from, other results of kSums()")
  }
  left <- sums_records(e1)
  right <- sums_records(e2)
  if (length(left) != length(right)) {
    refuse(
      "Columns of sums are combined row by row, so they must have the same length, but these have ",
      length(left), " and ", counted(length(right), "row")
    )
  }
  warn_of_empty_rows(left, right)
  rows <- Map(combined_row, left, right, rep(operator, length(left)))
  sums_list(if (length(rows) == 1) unname(rows) else rows)
}

warn_of_empty_rows <- function(left, right) {
  lost <- which(vapply(left, is.null, NA) != vapply(right, is.null, NA))
  if (length(lost) > 0) {
    warning(
      "In ", counted(length(lost), "row"), " (", toString(lost, width = 40), "), only one of the two columns has ",
      "sums, as after a join without a match, and so the result has none. To keep them, stack the tables with ",
      "bind_rows(), and pool each group with Reduce(`+`, ...)", call. = FALSE
    )
  }
}

# Adds or subtracts one row of two columns of sums. A row that a join has left empty stays empty, like NA in arithmetic.
combined_row <- function(left, right, operator) {
  if (is.null(left) || is.null(right)) return(NULL)
  variables <- shared_variables(attr(left, "variables"), attr(right, "variables"))
  units <- shared_units(attr(left, "units"), attr(right, "units"), variables)
  bytes <- engine(if (operator == "+") "addSums" else "subtractSums", record_bytes(left), record_bytes(right))
  .subset2(new_sums(bytes, attr(left, "width"), variables, units), 1)
}

shared_variables <- function(left, right) {
  if (!is.null(left) && !is.null(right) && !identical(left, right)) {
    refuse("Cannot combine sums of the variables ", toString(left), " with sums of ", toString(right))
  }
  if (is.null(left)) right else left
}

# The units of combined sums. Sums that were made from plain numbers or from bytes have none, and take the other's.
shared_units <- function(left, right, variables) {
  if (is.null(left)) return(right)
  if (length(left) != length(right)) return(left)
  clash <- which(left != right)[1]
  if (!is.na(clash)) {
    refuse(
      "Cannot combine sums in ", left[clash], " with sums in ", right[clash],
      if (length(left) > 1) paste(" for", filled_names(variables, length(left))[clash]),
      ": convert the data to one unit before kSums()"
    )
  }
  replace(left, is.na(left), right[is.na(left)])
}

print.kSums <- function(x, ...) {
  records <- sums_records(x)
  if (length(records) == 0) cat("No sums\n")
  for (record in records) if (is.null(record)) cat("No sums\n") else print_record(record)
  invisible(x)
}

print_record <- function(record) {
  held <- engine("describeSums", record_bytes(record))
  width <- length(held$missing)
  labels <- attr(record, "variables")
  units <- attr(record, "units")
  cat(
    "Exact sums to order ", held$order, " of ", counted(held$rows, "observation"), " of ", counted(width, "variable"),
    if (!is.null(labels)) paste0(": ", toString(labels, width = 60)), "\n",
    sep = ""
  )
  if (!is.null(units)) cat("Units: ", toString(replace(units, is.na(units), "none"), width = 60), "\n", sep = "")
  where <- if (width > 1) paste(" in", filled_names(labels, width)) else ""
  for (kind in c("missing", "infinite")) {
    for (j in which(held[[kind]] > 0)) cat(counted(held[[kind]][j], paste(kind, "value")), where[j], "\n", sep = "")
  }
}

# A count with its noun, such as "1 row" or "3 rows".
counted <- function(count, noun) paste0(sprintf("%.0f", count), " ", noun, if (count != 1) "s")
