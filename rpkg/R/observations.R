# Lays data out as one flat vector, which the engine reads in blocks. Its class Observations interprets the shape.

most_inline_values <- 20000

observations <- function(data) {
  if (is.null(data)) return(NULL)
  if (is.data.frame(data)) {
    types <- vapply(data, number_type, "")
    values <- unlist(lapply(data, plain), use.names = FALSE)
    type <- c(setdiff(types, c("numeric", "complex")), number_type(values))[1]
    described("frame", type, nrow(data), if (nrow(data) > 0) length(values) / nrow(data) else length(data), values)
  } else if (is.list(data)) {
    values <- unlist(data, recursive = FALSE, use.names = FALSE)
    widths <- lengths(data, FALSE)
    type <- if (holds_factor(data, values, widths)) "factor" else number_type(values)
    described("list", type, length(data), if (length(data) > 0) widths else 0, values)
  } else if (is.matrix(data)) {
    described("matrix", number_type(data), nrow(data), ncol(data), plain(data))
  } else {
    described("vector", number_type(data), length(data), 1, plain(data))
  }
}

described <- function(kind, type, rows, widths, values) {
  inline <- if (type == "numeric" || type == "complex") if (length(values) <= most_inline_values) as_block(values)
  place <- if (is.null(inline) && type == "numeric" && is.double(values)) current_link()$locate(values)
  list(shape = list(kind, type, rows, c(min(widths), max(widths)), inline, place), values = values)
}

number_type <- function(x) {
  if (is.numeric(x) || is.logical(x) || is.null(x) || inherits(x, "difftime")) return("numeric")
  if (is.complex(x)) "complex" else if (is.object(x)) class(x)[1] else mode(x)
}

# A class may store its numbers in its own way, and index them in its own way.
plain <- function(x) {
  if (is.object(x) && is.numeric(x)) as.double(x) else x
}

# unlist() turns a factor among numbers into its codes. Looking is slow, so fractions are passed over.
holds_factor <- function(data, values, widths) {
  if (is.double(values) && all(widths > 0)) {
    last <- values[cumsum(widths)]
    data <- data[is.na(last) | last == floor(last)]
  }
  if (is_renjin()) return(any(vapply(data, is.factor, NA)))
  length(rapply(as.list(data), function(x) TRUE, "factor")) > 0
}

as_block <- function(values) {
  as.double(if (is.complex(values)) c(Re(values), Im(values)) else values)
}

send_blocks <- function(link, values, wanted) {
  offsets <- wanted[[3]]
  for (i in seq_along(wanted[[1]])) {
    places <- wanted[[1]][i]:wanted[[2]][i]
    if (length(offsets) > 1) places <- rep(offsets, each = length(places)) + places
    link$put(as_block(values[places]))
  }
}
