# Used by both interpreters. Returns the value of a call and whether it would be printed, or else the message of its R
# error. The call's warnings come with either.
outcome_of <- function(call) {
  warnings <- character()
  note <- function(w) {
    warnings <<- c(warnings, conditionMessage(w))
    invokeRestart("muffleWarning")
  }
  outcome <- tryCatch(
    withCallingHandlers(withVisible(call), warning = note),
    error = function(e) list(error = conditionMessage(e))
  )
  c(outcome, list(warnings = warnings))
}

extension_calls <- function(home) {
  for (statement in parse("tests/renjin/extensions.R")) calls <- eval(statement, home)
  calls
}

# As in the original package, a function hides its value only if that is NULL, which it is after 'vOutput = TRUE'.
has_wrong_visibility <- function(outcome) is.null(outcome$error) && outcome$visible == is.null(outcome$value)

# The names of the functions that have given a value, among the given calls and their outcomes.
answering_functions <- function(names, outcomes) unique(names[vapply(outcomes, function(x) is.null(x$error), NA)])
