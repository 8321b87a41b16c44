# Finds which of the user's objects are equal, for the list helpers. The kind of an element is the position of the first
# that equals it: the kinds of c("a", "b", "a") are 1, 2, 1.
#
# Values count and storage does not: 1L equals 1, and fractions are compared to 15 digits, as in the original.
# Attributes count, in any order. What is neither a vector nor an S4 object is compared by identical(). For speed, each
# step treats all the elements of one level of nesting together.

# So many elements are compared at a time, which bounds the memory in use.
block_size <- 2^14

# Vectors longer than this are compared in stretches of at least so many elements.
shortest_stretch <- 64

# What is nested deeper is left to identical(), which spares R's stack.
deepest_kinds <- 20

next_block <- function(done, total, size) seq.int(done + 1, min(total, done + size))

require_elements <- function(x, name) {
  if (!is.null(x) && !is.atomic(x) && !is.list(x) && !is.expression(x) && !is.call(x)) {
    refuse("'", name, "' must be a vector or a list, but it is of class ", class(x)[1])
  }
}

# The list of x[[i]] for each position.
pick <- function(x, positions = seq_along(x)) {
  if (is.object(x) || is.language(x)) return(lapply(positions, function(i) x[[i]]))
  elements <- as.list(x[positions])
  attributes(elements) <- NULL
  elements
}

# A vector or list without a class, whose elements are equal where those of x are.
comparable <- function(x, name) {
  require_elements(as_sequence(x, name), name)
  if (!is.object(x) && (is.atomic(x) || typeof(x) == "list")) return(x)
  if (inherits(x, c("factor", "Date", "POSIXct", "difftime")) && is.atomic(x)) unclass(x) else pick(x)
}

concatenated <- function(lists) {
  if (length(lists) == 0) list() else as.list(unlist(lists, recursive = FALSE))
}

# The elements of all the sets in one list, or in one vector if that changes none of them.
all_elements <- function(sets, name) {
  types <- unique(vapply(sets, typeof, ""))
  if (length(types) == 1 && types %in% names(vector_groups) && !any(vapply(sets, is.object, NA))) {
    return(if (length(sets) == 1 && is.vector(sets[[1]])) sets[[1]] else unlist(sets, FALSE, FALSE))
  }
  concatenated(lapply(sets, function(set) {
    require_elements(set, name)
    pick(set)
  }))
}

# Where each distinct element first stands, and how often it occurs.
tally <- function(x) {
  first <- integer(0)
  count <- numeric(0)
  done <- 0
  while (done < length(x)) {
    block <- next_block(done, length(x), max(block_size, length(first)))
    positions <- c(first, block)
    occurring <- tabulate(kinds(x[positions]), length(positions))
    occurring[seq_along(first)] <- occurring[seq_along(first)] - 1 + count
    first <- positions[occurring > 0]
    count <- as.double(occurring[occurring > 0])
    done <- done + length(block)
  }
  list(first = first, count = count)
}

# For each element of a vector or list without a class, the position of the first that equals it.
kinds <- function(x, depth = 0) {
  if (length(x) < 2) return(seq_along(x))
  if (is.atomic(x)) return(value_kinds(x))
  if (depth > deepest_kinds) return(identical_kinds(x))
  group <- unname(vector_groups[vapply(x, typeof, "", USE.NAMES = FALSE)])
  found <- integer(length(x))
  for (each in unique(group)) {
    members <- which(group %in% each)
    found[members] <- members[if (is.na(each)) identical_kinds(x[members]) else vector_kinds(x[members], depth)]
  }
  found
}

# Vectors of different groups are never equal. An S4 object is nothing but its attributes.
vector_groups <- c(
  integer = "number", double = "number", logical = "logical", complex = "complex", character = "character",
  raw = "raw", list = "list", S4 = "S4"
)

value_kinds <- function(x) {
  if (is.complex(x)) return(pair_kinds(value_kinds(Re(x)), value_kinds(Im(x))))
  if (is.double(x)) x <- to_15_digits(x)
  found <- match(x, x)
  # If one string is marked as bytes, match() stops allowing for the encodings of the others, so they are matched apart.
  text <- if (is.character(x)) which(Encoding(x) != "bytes")
  if (length(text) > 0 && length(text) < length(x)) found[text] <- text[match(x[text], x[text])]
  found
}

to_15_digits <- function(x) {
  fractions <- which(x != floor(x))
  replace(x, fractions, signif(x[fractions], 15))
}

# As x != y, with y recycled. Only numbers that are close can become equal, and only they are rounded.
numbers_differ <- function(x, y) {
  differ <- x != y
  at <- which(differ)
  x <- x[at]
  y <- as.double(y[(at - 1L) %% length(y) + 1L])
  close <- which(abs(x - y) < 1e-13 * abs(y))
  differ[at[close]] <- to_15_digits(x[close]) != to_15_digits(y[close])
  differ
}

# Two vectors are equal if their attributes are, and then their elements.
vector_kinds <- function(x, depth) {
  if (length(x) == 1) return(1L)
  attribute_lists <- lapply(x, attributes)
  with_attributes <- which(lengths(attribute_lists) > 0)
  x[with_attributes] <- lapply(x[with_attributes], contents)
  by_elements <- if (max(lengths(x)) > shortest_stretch) stretch_kinds(x, depth) else element_kinds(x, depth)
  if (length(with_attributes) == 0) return(by_elements)
  labels <- unlist(lapply(attribute_lists, names), use.names = FALSE)
  values <- unlist(attribute_lists, recursive = FALSE, use.names = FALSE)
  by_attributes <- sequence_kinds(pair_kinds(kinds(labels), kinds(values, depth + 1)), lengths(attribute_lists), TRUE)
  pair_kinds(by_elements, by_attributes)
}

element_kinds <- function(x, depth) {
  sequence_kinds(kinds(unlist(x, recursive = FALSE, use.names = FALSE), depth + 1), lengths(x))
}

# Long vectors are compared a stretch at a time. A vector drops out as soon as it differs from all the others.
stretch_kinds <- function(x, depth) {
  sizes <- lengths(x, use.names = FALSE)
  found <- match(sizes, sizes)
  open <- seq_along(x)
  done <- 0
  repeat {
    open <- open[sizes[open] > done & found[open] %in% found[open][duplicated(found[open])]]
    if (length(open) == 0) return(found)
    width <- max(shortest_stretch, block_size %/% length(open))
    stretches <- lapply(x[open], function(vector) vector[next_block(done, length(vector), width)])
    found[open] <- open[pair_kinds(found[open], element_kinds(stretches, depth))]
    # Those that start alike are mostly exact copies, which identical() settles at once.
    if (done == 0) open <- open[!vapply(open, function(i) i != found[i] && identical(x[[i]], x[[found[i]]]), NA)]
    done <- done + width
  }
}

contents <- function(x) {
  if (typeof(x) == "S4") return(NULL)
  bits <- inherits(x, "integer64")
  attributes(x) <- NULL
  # An integer64 is compared by its bits, since as doubles all its small negative numbers would be NaN.
  if (bits) as.integer(writeBin(x, raw(0))) else x
}

pair_kinds <- function(one, other) sequence_kinds(c(rbind(one, other)), rep(2L, length(one)))

# The kinds of sequences of the given sizes, from the kinds of their elements laid end to end.
sequence_kinds <- function(codes, sizes, any_order = FALSE) {
  if (all(sizes == 1)) match(codes, codes) else engine("firstEqual", codes, unname(sizes), any_order)
}

identical_kinds <- function(x) {
  found <- integer(length(x))
  open <- seq_along(x)
  while (length(open) > 0) {
    same <- vapply(x[open], identical, NA, x[[open[1]]])
    found[open[same]] <- open[1]
    open <- open[!same]
  }
  found
}
