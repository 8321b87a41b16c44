# Reads kStats tables that were saved by release 1.2.0. Such a table has an attribute "record", a list that holds a copy
# of the numeric columns and the fields type, errors, reason, observations and sd. Each field has either one value or a
# value for each row. The table's rows may have been filtered, sorted or changed after the record was made.

# The codes in the record's field "reason" for two of the causes of a missing standard error.
short_sums_code <- 4
negative_variance_code <- 5

# Replaces a table's record by the attributes that kStats-facts.R describes. A table without a record is unchanged.
upgraded <- function(table) {
  record <- attr(table, "record", exact = TRUE)
  if (is.null(record)) return(table)
  attr(table, "record") <- NULL
  count <- length(record$order)
  field <- function(name, default) rep_len(if (is.null(record[[name]])) default else record[[name]], count)
  reason <- field("reason", 0)
  facts <- list(type = field("type", "cumulant"), errors = field("errors", "empirical"))
  # The record does not give the order of the sums, but the first row for which they were too low shows it.
  needed <- observations_needed(record$order, facts$type, facts$errors)
  reach <- min(needed[reason %in% short_sums_code] - 2, Inf)
  facts$sums.order <- ifelse(reason %in% negative_variance_code & needed > reach, Inf, reach)
  facts$doubtful <- logical(count)
  facts$sd <- field("sd", NA_real_)
  rows <- traced_rows(table, record, function(rows) lapply(facts, `[`, rows))
  if (anyNA(rows)) return(with_facts(with_sample_facts(table, NULL), unrecorded_facts(table, rows, facts)))
  deviation <- if (!is.null(record$sd)) unique(facts$sd[rows])
  sample <- list(observations = record$observations, sd = if (length(deviation) == 1) deviation)
  with_facts(with_sample_facts(table, sample), lapply(facts, `[`, rows))
}

# The facts of a table whose rows are not all in its record, because they were changed, or were added by bind_rows().
# Such rows get what is true of the whole record, but their type is in doubt unless their numbers confirm it.
unrecorded_facts <- function(table, rows, recorded) {
  whole <- stated_facts(with_facts(table, recorded))
  whole$type <- stated_fact("type", table)
  facts <- facts_at(rows, recorded, whole)
  if (has_estimates(table)) facts$doubtful <- is.na(rows) & !evident_types(table) %in% whole$type
  facts
}
