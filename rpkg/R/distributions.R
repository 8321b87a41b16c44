samplingCumulant <- function(orders) engine("samplingCumulant", orders)

dEdgeworth <- function(x, k) {
  x <- series_points(x, "x")
  k <- series_cumulants(k)
  pieces <- engine("dEdgeworth", engine_vector(unclass(x)), k)
  shaped_like(x, pieces)
}

pEdgeworth <- function(q, k, lower.tail = TRUE) {
  q <- series_points(q, "q")
  k <- series_cumulants(k)
  pieces <- engine("pEdgeworth", engine_vector(unclass(q)), k, lower.tail)
  shaped_like(q, pieces)
}

qCornishFisher <- function(p, k, lower.tail = TRUE) {
  p <- series_points(p, "p")
  k <- series_cumulants(k)
  pieces <- engine("qCornishFisher", engine_vector(unclass(p)), k, lower.tail)
  shaped_like(p, pieces)
}

series_points <- function(points, name) {
  numbers <- as_plain(points, name)
  if (!is.numeric(numbers) && !is.logical(numbers)) refuse(not_numeric(name, points))
  # As with dnorm, a time series or a table stays one.
  if (is.object(points) && is.numeric(points) && !has_own_numbers(points)) points else numbers
}

shaped_like <- function(points, pieces) {
  values <- as.double(unlist(pieces))
  attributes(values) <- attributes(points)
  values
}

# The cumulants from order 1, out of a table, or of a vector whose names may be their orders.
series_cumulants <- function(k) {
  if (is.data.frame(k)) return(table_cumulants(k))
  k <- as_plain(k, "k")
  if (length(dim(k)) > 1) refuse("'k' must be a vector or a kStats table, but it is a matrix or an array")
  orders <- whole_labels(names(k))
  if (is.null(orders)) k else in_order(k, orders)
}

table_cumulants <- function(table) {
  # transform, merge and cbind drop the class, and with it the record of what the estimates are.
  if (!inherits(table, "kStats")) {
    refuse("'k' must be a vector or a kStats table, but it is another data frame: pass its column of cumulants")
  }
  if (!all(c("order", "estimate") %in% names(table))) refuse("'k' must have the columns order and estimate")
  type <- attr(table, "type", exact = TRUE)
  if (!is.null(type)) refuse("'k' must hold cumulants, but it is a table of type \"", type, "\"")
  # The variable and the keys of groups stand before the orders; a column that the user adds comes after them.
  for (key in names(table)[seq_len(match("order", names(table)) - 1)]) {
    if (!key %in% c("estimate", "std.error") && NROW(unique(table[[key]])) > 1) {
      refuse("'k' must be a table of one variable and one group, but its column ", key, " has several: pick one's rows")
    }
  }
  in_order(as_plain(table$estimate, "k$estimate"), as_plain(table$order, "k$order"))
}

in_order <- function(cumulants, orders) {
  if (!is.numeric(orders) || !identical(as.double(sort(orders, na.last = TRUE)), as.double(seq_along(orders)))) {
    refuse("'k' must have each order from 1 to its last once, but it has the orders ", toString(orders, width = 60))
  }
  cumulants[order(orders)]
}
