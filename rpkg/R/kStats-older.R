# Tables saved by releases 1.0.0 and 1.1.0 have no record, and so one is made from their columns and attributes.

older_record <- function(table) {
  type <- stated_type(table)
  rows <- which(evident_types(table) %in% c(type, NA))
  if (type == "mixed" || length(rows) == 0) return(NULL)
  is_own <- has_own_attributes(table)
  observations <- if (is_own) attr(table, "observations", exact = TRUE)
  count <- if ("n" %in% names(table)) table[["n"]] else observations
  has_errors <- "std.error" %in% names(table)
  reason <- if (has_errors && !is.null(count)) older_reasons(table, count, type)
  deviation <- if (is_own) attr(table, "sd", exact = TRUE)
  record_rows(new_record(unclass(table), reason, type, if (has_errors) "empirical", observations, deviation), rows)
}

# Whether the count and the standard deviation are those of these rows, and not of a table that they were joined to.
has_own_attributes <- function(table) {
  count <- attr(table, "observations", exact = TRUE)
  deviation <- attr(table, "sd", exact = TRUE)
  if (is.null(count) || length(label_names(table)) > 0) return(FALSE)
  if (!identical(row.names(table), as.character(table$order))) return(FALSE)
  shown <- if ("std.error" %in% names(table)) {
    table$std.error[table$order == 1] * sqrt(count)
  } else {
    sqrt(table$estimate[table$order == 2])
  }
  is.null(deviation) || length(shown) == 0 || identical(shown, deviation)
}

# Those releases had one kind of errors, and refused sums that were too short for them.
older_reasons <- function(table, count, type) {
  standardised <- type == "standardised"
  reason <- rep("negative_variance", nrow(table))
  reason[is.na(table$estimate) | table$order == 1 & is.infinite(table$estimate)] <- "non_finite_data"
  reason[standardised & is.nan(table$estimate)] <- "non_finite_or_constant"
  reason[2 * pmax(table$order, 1 + standardised) > count] <- "too_few_data"
  ifelse(is.na(table$std.error), match(reason, all_reasons()), 0L)
}

# Their tables do not tell two of the engine's reasons apart.
all_reasons <- function() c(missing_reasons, "non_finite_or_constant")
