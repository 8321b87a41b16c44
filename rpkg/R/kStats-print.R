# Prints a kStats table. Notes below it name the type of the estimates and the kind of the standard errors, unless both
# are the default, and say why any standard error is missing.

print.kStats <- function(x, ...) {
  shown <- as.data.frame(x)
  if (is_renjin()) shown <- with_digits(shown, ...)
  print(shown, ...)
  if (has_estimates(x) && nrow(x) > 0) {
    facts <- row_facts(x)
    name_type_and_errors(facts$type, if ("std.error" %in% names(x)) facts$errors)
    doubts <- sum(facts$doubtful, na.rm = TRUE)
    if (doubts > 0) cat("The type of ", counted(doubts, "row"), " is not known; rbind() keeps it.\n", sep = "")
    if ("std.error" %in% names(x)) explain_missing_errors(upgraded(x), facts)
  }
  invisible(x)
}

error_words <- c(empirical = "large-sample", normal = "for normal data", mixed = "mixed")

name_type_and_errors <- function(types, errors) {
  if (all(types %in% c("cumulant", NA)) && all(errors %in% c("empirical", NA))) return()
  cat("Type: ", by_row_count(types), ".", sep = "")
  caution <- if (all(errors %in% "empirical")) " (often too small in small samples)"
  if (!is.null(errors)) cat(" Standard errors: ", by_row_count(error_words[errors]), caution, ".", sep = "")
  cat("\n")
}

# The word that all rows share, or else each word with the number of its rows: "cumulant in 4 rows, central in 2 rows".
by_row_count <- function(words) {
  words <- words[!is.na(words)]
  distinct <- unique(words)
  if (length(distinct) == 1) return(distinct)
  toString(paste(distinct, "in", vapply(tabulate(match(words, distinct)), counted, "", "row")))
}

# The cause of a missing standard error follows from the row's order, estimate and number of observations. If that
# number is not known, as after tables of single samples are joined, nothing is printed.
explain_missing_errors <- function(x, facts) {
  count <- sample_facts(x)$observations
  grouped <- is.null(count)
  if (grouped) count <- x[["n"]]
  if (!is.numeric(count)) return()
  standardised <- facts$type == "standardised"
  normal <- facts$errors == "normal"
  needed <- observations_needed(x$order, facts$type, facts$errors)
  unexplained <- is.na(x$std.error) & !is.na(needed) & !is.na(count) & facts$errors != "mixed"

  # Each row is explained by the first of the causes below that holds for it.
  explain <- function(holds, ...) {
    rows <- which(unexplained & holds)
    unexplained[rows] <<- FALSE
    where <- if (grouped) paste("in", counted(length(rows), "row")) else paste("at order", toString(x$order[rows]))
    if (length(rows) > 0) cat("No std.error ", where, ": ", ..., ".\n", sep = "")
  }
  too_few <- function(holds, needs) {
    there_are <- if (!grouped) sprintf(", and there are %.0f", count)
    explain(holds & needed > count, "too few data; order r needs ", needs, there_are)
  }
  too_few(normal, "r observations, at least 2")
  too_few(standardised, "2r observations, at least 4")
  too_few(TRUE, "2r observations")
  undefined <- is.nan(x$estimate) | x$order == 1 & is.infinite(x$estimate)
  explain(undefined & standardised, "the data hold missing or infinite values, or do not vary")
  explain(undefined | is.na(x$estimate), "the data hold missing or infinite values")
  too_low <- needed > facts$sums.order
  explain(too_low & normal, "the order of the sums is too low; this needs kSums of order 2")
  explain(too_low & standardised, "the order of the sums is too low; order r needs kSums of order 2r, at least 4")
  explain(too_low, "the order of the sums is too low; order r needs kSums of order 2r")
  # The sampling variance of a mean, or of a standardised variance, is never estimated as negative. If such a row is
  # still unexplained, a table without standard errors was joined to this one, and the remaining causes are unknown.
  if (any(unexplained & x$order == 1 + standardised, na.rm = TRUE)) return()
  explain(!too_low & standardised, "the estimate of the sampling variance is negative")
  explain(!too_low, "the unbiased estimate of the sampling variance is negative")
}
