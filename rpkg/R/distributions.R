samplingCumulant <- function(orders) engine("samplingCumulant", orders)

dEdgeworth <- function(x, k) {
  x <- series_points(x, "x")
  k <- series_cumulants(k)
  pieces <- engine("dEdgeworth", engine_vector(x), k)
  shaped_like(x, pieces)
}

pEdgeworth <- function(q, k, lower.tail = TRUE) {
  q <- series_points(q, "q")
  k <- series_cumulants(k)
  pieces <- engine("pEdgeworth", engine_vector(q), k, lower.tail)
  shaped_like(q, pieces)
}

qCornishFisher <- function(p, k, lower.tail = TRUE) {
  p <- series_points(p, "p")
  k <- series_cumulants(k)
  pieces <- engine("qCornishFisher", engine_vector(p), k, lower.tail)
  shaped_like(p, pieces)
}

series_points <- function(points, name) {
  points <- as_plain(points, name)
  if (!is.numeric(points) && !is.logical(points)) refuse(not_numeric(name, points))
  points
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
  if (!all(c("order", "estimate") %in% names(table))) {
    refuse("'k' must be a vector or a kStats table, but it lacks the column order or estimate")
  }
  type <- attr(table, "type", exact = TRUE)
  if (!is.null(type)) refuse("'k' must hold cumulants, but it is a table of type \"", type, "\"")
  for (key in setdiff(names(table), c("order", "estimate", "std.error", "n"))) {
    # A key that names no row twice at one order, such as a column that the user added, does not split the table.
    splits <- key %in% c("variable", "group") || anyDuplicated(table$order) > 0
    if (splits && length(unique(table[[key]])) > 1) {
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
