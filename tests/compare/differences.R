# Compares the outcomes of programs. An outcome is a list that has either a 'value' or an 'error'. Each function that
# checks something returns its faults as lines of text.

# plot() scales its values in ordinary floating point, so they alone may differ in the last bits.
is_same <- function(program, one, other) {
  if (!is.null(one$error) || !is.null(other$error)) return(!is.null(one$error) && !is.null(other$error))
  identical(one$value, other$value) ||
    grepl("plot(", program, fixed = TRUE) && isTRUE(all.equal(one$value, other$value, tolerance = 1e-13))
}

# The programs that gave a value on a release, and now stop or give another value.
changed_programs <- function(then, now) {
  worked <- names(Filter(function(outcome) is.null(outcome$error), then))
  Filter(function(program) is.null(now[[program]]) || !is_same(program, then[[program]], now[[program]]), worked)
}

# Whether the reason for an accepted difference can hold for a program. Releases conflict only if a later one already
# did what the program does now.
reason_holds <- function(reason, program, later, now) {
  agrees <- function(then) !is.null(then[[program]]) && is_same(program, then[[program]], now[[program]])
  switch(reason,
    "wrong" = TRUE,
    "conflict" = any(vapply(later, agrees, NA)),
    "conflict, warns" = any(vapply(later, agrees, NA)) && length(now[[program]]$warnings) > 0,
    stop("\"", reason, "\" is not a reason to accept a difference", call. = FALSE)
  )
}

# 'then' and 'now' have a list of outcomes for each release, from the oldest to the newest.
unaccepted <- function(then, now, accepted) {
  faults <- character()
  unused <- strsplit(accepted$releases, " ")
  for (i in seq_along(then)) {
    release <- names(then)[i]
    left <- changed <- changed_programs(then[[i]], now[[i]])
    for (row in grep(release, accepted$releases, fixed = TRUE)) {
      holds <- function(program) reason_holds(accepted$reason[row], program, then[-seq_len(i)], now[[i]])
      covered <- Filter(holds, grep(accepted$programs[row], changed, value = TRUE, perl = TRUE))
      if (length(covered) > 0) unused[[row]] <- setdiff(unused[[row]], release)
      left <- setdiff(left, covered)
    }
    results <- vapply(now[[i]][left], function(outcome) c(outcome$error, "another value")[1], "")
    faults <- c(faults, sprintf("%s\n    gave a value on %s, and now: %s", left, release, results))
  }
  stale <- lengths(unused) > 0
  c(faults, sprintf("Nothing on %s matches the accepted \"%s\"", lapply(unused[stale], toString), accepted$note[stale]))
}

absent_from_news <- function(accepted, news) {
  is_told <- vapply(accepted$note, grepl, NA, news, fixed = TRUE)
  sprintf("NEWS.md lacks the accepted difference \"%s\"", unique(accepted$note[!is_told]))
}

# Every exported function must be called by some program that gives a value.
unused_functions <- function(outcomes) {
  worked <- names(Filter(function(outcome) is.null(outcome$error), outcomes))
  exported <- parseNamespaceFile("rpkg", ".")$exports
  sprintf("No program calls %s", setdiff(exported, all.names(parse(text = worked))))
}
