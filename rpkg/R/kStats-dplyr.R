# dplyr, purrr and tidyr slice and join rows through vctrs, which bypasses our methods for `[` and rbind(). The methods
# here keep a table's attributes (see kStats-facts.R) true in those packages, or warn where they cannot. R registers
# each method when dplyr or vctrs is loaded, so this package imports neither.

# The facts whose loss can mislead. Without the order of the sums, print() merely omits why a standard error is missing.
fact_words <- c(type = "the type of their estimates", errors = "the kind of their standard errors")

# The facts that hold for two tables together, with a warning if the tables differ. A fact that is already mixed in
# 'first' gives no warning, so that a join of many tables does not repeat it.
joined_facts <- function(first, second) {
  facts <- stated_facts(upgraded(first))
  differs <- !mapply(identical, facts, stated_facts(upgraded(second))) & !mapply(identical, facts, mixed_facts)
  lost <- fact_words[differs[names(fact_words)]]
  # bind_cols() passes the tables without their columns. It mixes no rows, and so needs no warning.
  if (length(lost) > 0 && length(first) > 0) {
    warning(
      "These kStats tables differ in ", paste(lost, collapse = " and in "), ". This join forgets which ",
      "rows came from which table, so print, plot and the series expansions may misread them. Use rbind() instead",
      call. = FALSE
    )
  }
  replace(facts, differs, mixed_facts[differs])
}

# The facts for rows that take the stated type of 'table', after a join whose facts are 'joined'.
presumed_facts <- function(joined, table) {
  if (joined$type != "mixed") return(joined)
  replace(joined, c("type", "doubtful"), list(stated_fact("type", upgraded(table)), TRUE))
}

# vctrs calls this for each table 'y' of a join in turn, without its rows. 'x' is the result for the tables before it.
vec_ptype2.kStats.kStats <- function(x, y, ...) {
  with_facts(vctrs::new_data_frame(as.list(vctrs::df_ptype2(x, y, ...)), class = "kStats"), joined_facts(x, y))
}

# dplyr's rows_append() and its relatives convert the second table to the type of the first, so this must warn too.
vec_cast.kStats.kStats <- function(x, to, ...) {
  facts <- presumed_facts(joined_facts(to, x), to)
  cast <- with_facts_of(vctrs::df_cast(x, to, ...), to, facts)
  class(cast) <- class(to)
  if (identical(facts, stated_facts(upgraded(to)))) cast else with_facts(cast, facts)
}

# bind_rows() joins its tables through vctrs, and then strips the result of its attributes before it calls
# dplyr_reconstruct(). So the facts of the latest join of unlike tables wait here, with the estimates that they
# describe.
latest_join <- new.env(parent = emptyenv())

# 'x' is a part of the table 'to', or the result of a join, in which case 'to' has no rows.
vec_restore.kStats <- function(x, to, ...) {
  table <- NextMethod()
  if (nrow(to) == 0 && nrow(table) > 0) {
    latest_join$facts <- stated_facts(upgraded(to))
    is_unlike <- any(mapply(identical, latest_join$facts, mixed_facts))
    latest_join$estimates <- if (is_unlike) table[["estimate"]]
  }
  with_facts_of(table, to, traced_facts(table, to))
}

dplyr_row_slice.kStats <- function(data, i, ...) with_facts_of(NextMethod(), data, row_facts(data, i))

# dplyr gives every result the attributes of its first table. If rows were added, they may come from another sample, and
# so that table's facts are kept only for its own rows.
dplyr_reconstruct.kStats <- function(data, template) {
  has_same_rows <- identical(data[["order"]], template[["order"]])
  table <- with_facts_of(
    NextMethod(), template, if (has_same_rows) row_facts(template) else traced_facts(data, template)
  )
  if (nrow(data) <= nrow(template)) return(table)
  is_latest <- !is.null(latest_join$estimates) && all(data[["estimate"]] %in% latest_join$estimates)
  latest_join$estimates <- NULL
  table <- with_sample_facts(table, NULL)
  if (is_latest) return(with_facts(table, traced_facts(data, template, presumed_facts(latest_join$facts, template))))
  if (is.null(sample_facts(upgraded(template))$sd)) table else with_facts(table, traced_facts(data, template))
}

# These joins also bring in rows of the second table. No row can be misread unless it has brought its numbers along.
full_join.kStats <- function(x, y, ...) {
  joined <- NextMethod()
  is_own <- function(name) all(joined[[name]] %in% c(x[[name]], NA))
  is_mixed <- inherits(y, "kStats") && has_estimates(joined) && !(is_own("estimate") && is_own("std.error"))
  if (!is_mixed) return(joined)
  facts <- joined_facts(x, y)
  with_facts(joined, if (identical(facts, stated_facts(upgraded(x)))) row_facts(joined) else facts)
}

right_join.kStats <- full_join.kStats
