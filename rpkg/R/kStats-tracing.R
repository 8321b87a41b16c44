# Recovers the facts of a kStats table's rows from their numbers, after a function that has not kept track of them.

# The facts of each row of 'part', which was made from 'table'. A row that is not found there gets the facts 'others'.
traced_facts <- function(part, table, others = stated_facts(upgraded(table))) {
  facts_at(traced_rows(part, table, function(rows) row_facts(table, rows)), row_facts(table), others)
}

facts_at <- function(rows, facts, others) {
  Map(function(fact, other) replace(fact[rows], is.na(rows), other), facts, c(others, sd = NA)[names(facts)])
}

# For each row of 'part', the position of a row with the same numbers among the columns 'source', or NA. The function
# 'facts_of' gives the facts of the source's rows.
traced_rows <- function(part, source, facts_of) {
  if (!has_estimates(part) || !has_estimates(source)) return(rep(NA_integer_, nrow(part)))
  shared <- intersect(number_columns, intersect(names(part), names(source)))
  columns <- Filter(function(name) is.numeric(part[[name]]) && is.null(dim(part[[name]])), shared)
  if (identical(unclass(part)[columns], unclass(source)[columns])) return(seq_len(nrow(part)))
  near <- which(source[["estimate"]] %in% part$estimate)
  both <- lapply(columns, function(name) c(as.vector(source[[name]][near]), as.vector(part[[name]])))
  numbers <- first_equal_rows(both, length(near) + nrow(part))
  theirs <- numbers[seq_along(near)]
  ours <- numbers[length(near) + seq_len(nrow(part))]

  # Rows with different facts can have the same numbers, as a variance does among cumulants and among central moments.
  # Such a row takes the facts of the other rows of its sample.
  kinds <- first_equal_rows(facts_of(near), length(near))
  is_clear <- !ours %in% theirs[kinds != kinds[match(theirs, theirs)]]
  kind <- kinds[match(ours, theirs)]
  samples <- sample_numbers(part)
  kind[!is_clear] <- kind[is_clear][match(samples[!is_clear], samples[is_clear])]
  rows <- near[match(ours + as.double(length(numbers)) * kind, theirs + as.double(length(numbers)) * kinds)]

  # For the same reason, a sample is recognised as a whole or not at all.
  replace(rows, samples %in% samples[is.na(rows) & !is.na(part$estimate)], NA)
}

# For each row, the one type that fits the first two orders of its sample, or NA. It is consulted only for rows whose
# type has been lost. A central moment of order 1 is 0, and a standardised cumulant of order 2 is 1, both without error.
# Otherwise the variance divided by the squared standard error of the mean is the whole number n; that variance is the
# second cumulant, or else the sum of the first two factorial cumulants.
evident_types <- function(table) {
  samples <- sample_numbers(table)
  at_order <- function(name, order) {
    rows <- which(table$order == order)
    as.double(table[[name]])[rows][match(samples, samples[rows])]
  }
  first <- at_order("estimate", 1)
  second <- at_order("estimate", 2)
  error <- at_order("std.error", 1)
  is_count <- function(n) n > 1.5 & abs(n - round(n)) < 1e-14 * n
  fits <- cbind(
    cumulant = is_count(second / error^2), factorial = is_count((first + second) / error^2),
    central = first == 0 & error %in% c(0, NA), standardised = second == 1 & at_order("std.error", 2) %in% c(0, NA)
  )
  fits[is.na(fits)] <- FALSE
  ifelse(rowSums(fits) == 1, colnames(fits)[max.col(fits, "first")], NA)
}
