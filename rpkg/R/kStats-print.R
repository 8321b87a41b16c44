# Prints a kStats table, and below it what its columns do not show.

print.kStats <- function(x, ...) {
  shown <- as.data.frame(x)
  if (is_renjin()) shown <- with_digits(shown, ...)
  print(shown, ...)
  if (has_estimates(x) && nrow(x) > 0) {
    facts <- row_facts(x)
    name_type_and_errors(facts$type, if ("std.error" %in% names(x)) facts$errors)
    if ("std.error" %in% names(x)) explain_missing_errors(x, facts)
  }
  invisible(x)
}

error_words <- c(empirical = "for any distribution", normal = "for normal data")

name_type_and_errors <- function(types, errors) {
  if (all(types %in% c("cumulant", NA)) && all(errors %in% c("empirical", NA))) return()
  cat("Type: ", by_row_count(types), ".", sep = "")
  if (!is.null(errors)) cat(" Standard errors: ", by_row_count(error_words[as.character(errors)]), ".", sep = "")
  cat("\n")
}

by_row_count <- function(words) {
  words[is.na(words)] <- "not recorded"
  distinct <- unique(words)
  if (length(distinct) == 1) return(distinct)
  toString(paste(distinct, "in", vapply(tabulate(match(words, distinct)), counted, "", "row")))
}

explain_missing_errors <- function(x, facts) {
  grouped <- !all(is.na(facts$n))
  if (!grouped && !is_one_known_sample(x, facts)) return()
  rows <- which(facts$reason > 0)
  if (length(rows) == 0) return()
  rows <- rows[order(facts$reason[rows])]
  texts <- reason_texts(all_reasons()[facts$reason[rows]], facts$type[rows], facts$errors[rows])
  for (text in unique(texts)) {
    these <- rows[texts == text]
    where <- if (grouped) paste("in", counted(length(these), "row")) else paste("at order", toString(x$order[these]))
    count <- if (!grouped && startsWith(text, "too few")) sprintf(", and there are %.0f", facts$observations[1])
    cat("No std.error ", where, ": ", text, count, ".\n", sep = "")
  }
}

# Rows of NA alone look alike in every table, and so are taken for the sample's own only under their first row names.
is_one_known_sample <- function(x, facts) {
  if (anyNA(facts$observations) || anyDuplicated(x$order)) return(FALSE)
  !all(is.na(x$estimate)) || length(label_names(x)) == 0 && identical(row.names(x), as.character(x$order))
}

reason_texts <- function(reasons, types, errors) {
  standardised <- types == "standardised"
  needs <- paste0("2r observations", ifelse(standardised, ", at least 4", ""))
  needs[errors == "normal"] <- "r observations, at least 2"
  texts <- c(
    non_finite_data = "the data hold missing or infinite values",
    constant_data = "the data do not vary",
    non_finite_or_constant = "the data hold missing or infinite values, or do not vary",
    sums_too_short = "the sums stop too low; order r needs kSums of order 2r",
    negative_variance = "the unbiased estimate of the variance is negative"
  )[reasons]
  texts[reasons == "negative_variance" & standardised] <- "the estimate of the variance is negative"
  texts[reasons == "sums_too_short" & errors == "normal"] <- "the sums stop too low; it needs kSums of order 2"
  unname(ifelse(reasons == "too_few_data", paste("too few data; order r needs", needs), texts))
}
