# The attributes of a kStats table, and how `[` and rbind() keep them true. Each states a fact about all of the rows:
#
#   type              the type of the estimates
#   errors            the kind of the standard errors
#   sums.order        the order of the kSums that the table came from, if that was too low for some standard error.
#                     It is rounded down to an even number, since an odd order gives no further standard error
#   doubtful          whether the rows may be of another type than the stated one, as after bind_rows() of unlike tables
#   observations, sd  the size and the standard deviation of the sample, if the table holds only one
#
# Each of the first four is omitted when it has its default value. If rbind() joins rows that differ in one of them,
# that attribute gets its value from mixed_facts, and a further attribute, "row.facts", gives all four for each row.
# That attribute also keeps the standard deviation of each row's sample, once samples have been joined.

default_facts <- list(type = "cumulant", errors = "empirical", sums.order = Inf, doubtful = FALSE)
mixed_facts <- list(type = "mixed", errors = "mixed", sums.order = NA_real_, doubtful = TRUE)

stated_fact <- function(name, table) c(attr(table, name, exact = TRUE), default_facts[[name]])[1]

stated_facts <- function(table) sapply(names(default_facts), stated_fact, table, simplify = FALSE)

has_row_facts <- function(table) !is.null(attr(table, "row.facts", exact = TRUE))

# A list of the four facts and the standard deviation, each with an element for every row, or for those at the positions
# 'rows'.
row_facts <- function(table, rows = seq_len(nrow(table))) {
  table <- upgraded(table)
  rows <- seq_len(nrow(table))[rows]
  stated <- c(stated_facts(table), sd = c(sample_facts(table)$sd, NA_real_)[1])
  kept <- attr(table, "row.facts", exact = TRUE)
  if (length(kept$type) != nrow(table)) kept <- NULL
  # data.table's setorder() sorts a table in place without calling any method. It does sort the row names along with
  # the rows, turning them into text, and so they show where each row came from.
  labels <- attr(table, "row.names")
  is_resorted <- is.character(labels) && !identical(labels, kept$row) && setequal(labels, kept$row)
  if (is_resorted) rows <- match(labels, kept$row)[rows]
  fact <- function(name) if (is.null(kept[[name]])) stated[[name]][0 * rows + 1] else kept[[name]][rows]
  sapply(names(stated), fact, simplify = FALSE)
}

# Sets a table's attributes from a list of facts, as row_facts() or stated_facts() returns it. An index that is out of
# range gives a row whose facts are NA, and such a row is ignored.
with_facts <- function(table, facts) {
  values <- lapply(facts[names(default_facts)], function(fact) unique(fact[!is.na(facts$type)]))
  for (name in names(which(lengths(values) > 0))) {
    value <- if (length(values[[name]]) == 1) values[[name]] else mixed_facts[[name]]
    attr(table, name) <- if (!identical(value, default_facts[[name]])) value
  }
  has_scales <- !is.null(facts$sd) && !all(is.na(facts$sd))
  is_needed <- any(lengths(values) > 1) || has_scales && is.null(sample_facts(table))
  attr(table, "row.facts") <- if (is_needed) c(facts, list(row = row.names(table)))
  table
}

# Whether the type of each row is known. A known type may be refused, but an unknown one causes only a warning.
is_type_known <- function(facts) !is.na(facts$type) & facts$type != "mixed" & !facts$doubtful

# Warns if a table that is being read as of one type has estimates whose type is not known.
warn_of_unknown_type <- function(table, facts, type) {
  if (any(!is_type_known(facts) & !is.na(table$estimate))) {
    warning(
      "The table has rows whose type is not known, as after a join of tables of different types. They were read as of ",
      "type \"", type, "\". Join such tables with rbind(), which keeps the type of each row", call. = FALSE
    )
  }
}

# The attributes "observations" and "sd" as a list, or NULL if they are absent or not true of all the rows. A repeated
# order shows the latter: another sample was added by a function that calls no method of ours, like rbind.data.frame().
sample_facts <- function(table) {
  facts <- list(observations = attr(table, "observations", exact = TRUE), sd = attr(table, "sd", exact = TRUE))
  if (!is.null(unlist(facts)) && !anyDuplicated(table[["order"]])) facts
}

with_sample_facts <- function(table, facts) {
  for (name in c("observations", "sd")) attr(table, name) <- facts[[name]]
  table
}

# Copies the facts of a table to a part of it. 'facts' has those of each row of the part. That argument is evaluated
# only if the table's rows differ, so other tables do not pay for finding them.
with_facts_of <- function(part, table, facts) {
  table <- upgraded(table)
  attr(part, "record") <- NULL
  part <- with_sample_facts(with_facts(part, stated_facts(table)), sample_facts(table))
  if (has_row_facts(table)) with_facts(part, facts) else part
}

# The data frame method alone would drop the attributes when it selects columns, and would not subset "row.facts".
`[.kStats` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part)) with_facts_of(part, x, row_facts(x, picked_rows(x, ...))) else part
}

# The positions of the rows that `[` selects. The same indices are applied to a data frame of row numbers, so that row
# names, negative indices and NA all follow the rules of data frames.
picked_rows <- function(table, ...) {
  numbers <- as.data.frame(table)
  numbers[] <- list(seq_len(nrow(table)))
  as.integer(unlist(unclass(numbers[...])[1], use.names = FALSE))
}

rbind.kStats <- function(..., deparse.level = 1) {
  tables <- lapply(unname(Filter(is.data.frame, list(...))), upgraded)
  joined <- rbind.data.frame(..., deparse.level = deparse.level)
  if (length(tables) == 1 && nrow(joined) == nrow(tables[[1]])) return(joined)
  attr(joined, "record") <- NULL
  samples <- unique(lapply(tables, sample_facts))
  is_one_sample <- length(samples) == 1 && !anyDuplicated(joined[["order"]])
  joined <- with_sample_facts(joined, if (is_one_sample) samples[[1]])
  with_facts(joined, do.call(Map, c(list(c), lapply(tables, row_facts))))
}

as.data.frame.kStats <- function(x, ...) {
  for (name in c("row.facts", "record", "doubtful")) attr(x, name) <- NULL
  class(x) <- "data.frame"
  as.data.frame(x, ...)
}

# Two tables are compared in what both of them know. How much a table remembers of its samples depends on the joins that
# it has been through, and on the release that saved it.
all.equal.kStats <- function(target, current, ...) {
  tables <- lapply(list(target, current), upgraded)
  comparable <- function(table) {
    if (!inherits(table, "kStats")) return(table)
    for (name in c("observations", "sd")) {
      if (any(vapply(tables, function(other) is.null(attr(other, name, exact = TRUE)), NA))) attr(table, name) <- NULL
    }
    facts <- replace(row_facts(table), c("doubtful", "sd"), list(logical(nrow(table)), NULL))
    structure(with_facts(table, facts), doubtful = NULL)
  }
  all.equal.list(comparable(tables[[1]]), comparable(tables[[2]]), ...)
}
