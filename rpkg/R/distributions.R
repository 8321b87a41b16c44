# Sampling cumulants of k-statistics, and the Edgeworth and Cornish-Fisher series.

samplingCumulant <- function(orders) {
  if (is.list(orders)) as_sequences(orders, "orders")
  engine("samplingCumulant", orders)
}

dEdgeworth <- function(x, k) {
  points <- series_points(x, "x")
  k <- series_cumulants(k)
  pieces <- engine("dEdgeworth", engine_vector(points), k)
  shaped_like(x, points, pieces)
}

pEdgeworth <- function(q, k, lower.tail = TRUE) {
  points <- series_points(q, "q")
  k <- series_cumulants(k)
  pieces <- engine("pEdgeworth", engine_vector(points), k, lower.tail)
  shaped_like(q, points, pieces)
}

qCornishFisher <- function(p, k, lower.tail = TRUE) {
  points <- series_points(p, "p")
  k <- series_cumulants(k)
  pieces <- engine("qCornishFisher", engine_vector(points), k, lower.tail)
  shaped_like(p, points, pieces)
}

series_points <- function(given, name) {
  points <- as_plain(given, name)
  if (!is.numeric(points) && !is.logical(points)) refuse(not_numeric(name, given))
  points
}

# As with pnorm, the result takes the attributes of the argument, so that a time series or a table keeps its class. If
# the class would change the meaning of the result, only the names and dimensions are kept: a probability must not be
# shown as a date, or be read as the bits of an integer64.
shaped_like <- function(given, points, pieces) {
  values <- as.double(unlist(pieces))
  if (is.object(given) && is.numeric(given) && !inherits(given, names(method_packages))) {
    classed <- values
    attributes(classed) <- attributes(given)
    if (isS4(given)) classed <- asS4(classed)
    if (identical(as.vector(as_plain(classed, "values")), values)) return(classed)
  }
  attributes(values) <- attributes(points)
  values
}

# The cumulants in ascending order from order 1. They come from a kStats table, or from a vector whose names may give
# their orders.
series_cumulants <- function(k) {
  if (is.data.frame(k)) return(table_cumulants(k))
  k <- as_plain(k, "k")
  if (length(dim(k)) > 1) refuse("'k' must be a vector or a kStats table, but it is a matrix or an array")
  warn_unless_cumulants(k)
  orders <- whole_labels(names(k))
  if (is.null(orders)) k else in_order(k, orders)
}

table_cumulants <- function(table) {
  # transform, merge and cbind drop the class, and with it the record of what the estimates are.
  if (!inherits(table, "kStats")) {
    refuse("'k' must be a vector or a kStats table, but it is another data frame: pass its column of cumulants")
  }
  if (!all(c("order", "estimate") %in% names(table))) refuse("'k' must have the columns order and estimate")
  for (key in label_names(table)) {
    if (NROW(unique(table[[key]])) > 1) {
      refuse(
        "'k' must be a table of one variable and one group, but its column ", key, " has several values. ",
        "Select the rows that have one of them"
      )
    }
  }
  for (name in intersect(number_columns, names(table))) {
    if (is.object(table[[name]])) table[[name]] <- as_plain(table[[name]], paste0("k$", name))
  }
  cumulants <- in_order(table$estimate, table$order)
  facts <- row_facts(table)
  types <- unique(facts$type[is_type_known(facts)])
  if (any(types != "cumulant")) {
    refuse("'k' must hold cumulants, but it is a table of type \"", if (length(types) > 1) "mixed" else types, "\"")
  }
  warn_of_unknown_type(table, facts, "cumulant")
  cumulants
}

in_order <- function(cumulants, orders) {
  if (!is.numeric(orders) || !identical(as.double(sort(orders, na.last = TRUE)), as.double(seq_along(orders)))) {
    refuse(
      "'k' must have each order from 1 to its highest exactly once, but it has the orders ",
      toString(orders, width = 60)
    )
  }
  cumulants[order(orders)]
}
