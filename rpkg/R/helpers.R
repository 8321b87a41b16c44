# The list helpers rearrange the user's own objects. These never leave R: the engine works out positions from their
# number and their kinds (see kinds.R), and R picks. A multiset is a list of pairs, each of elements and their count.

list2Set <- function(v = c(0)) pick(v, tally(comparable(v, "v"))$first)

list2m <- function(v = c(0)) {
  found <- tally(comparable(v, "v"))
  across(list, list(pick(v, found$first), found$count))
}

m2Set <- function(v = c(0)) {
  pairs <- comparable(v, "v")
  distinct <- list()
  done <- 0
  while (done < length(pairs)) {
    block <- next_block(done, length(pairs), max(block_size, length(distinct)))
    elements <- c(distinct, pick(all_elements(pair_parts(pairs, 1, "v", block), "v")))
    distinct <- elements[kinds(elements) == seq_along(elements)]
    done <- done + length(block)
  }
  distinct
}

# A list matches in any order, and a vector only in its own, as in the original.
mCoeff <- function(v = NULL, L = NULL) {
  if (length(v) == 0) stop("The first parameter is missing")
  if (is.null(L)) stop("The second parameter is missing")
  v <- as_sequence(v, "v")
  pairs <- comparable(L, "L")
  done <- 0
  while (done < length(pairs)) {
    # Blocks start small, so that an early match is found at once.
    block <- next_block(done, length(pairs), min(block_size, 1 + 15 * done))
    found <- first_match(v, pair_parts(pairs, 1, "L", block))
    if (!is.na(found)) return(pair_parts(pairs, 2, "L", block[found])[[1]])
    done <- done + length(block)
  }
  0
}

first_match <- function(v, sets) {
  if (identical(v, sets[[1]], single.NA = FALSE)) return(1)
  fitting <- which(lengths(sets) == length(v))
  if (length(fitting) == 0) return(NA)
  elements <- all_elements(sets[fitting], "L")
  if (is.numeric(elements) && is.numeric(v) && !is.object(v) && !anyNA(v)) {
    differ <- numbers_differ(elements, as.vector(v))
    dim(differ) <- c(length(v), length(fitting))
    return(fitting[match(0, colSums(differ))])
  }
  codes <- kinds(all_elements(list(v, elements), "v"))
  fitting[match(1, sequence_kinds(codes, rep(length(v), 1 + length(fitting)), is.list(v))[-1])]
}

mpCart <- function(M1 = NULL, M2 = NULL) {
  if (is.null(M1)) stop("The first parameter is missing")
  if (is.null(M2)) stop("The second parameter is missing")
  left <- multiset(M1, "M1")
  right <- multiset(M2, "M2")
  chunks <- engine("mpCart", c(length(left$counts), length(right$counts)), left$width + right$width + 2)
  join <- if (left$plain && right$plain) c else joined
  from_chunks(chunks, function(chosen) {
    i <- chosen[1, ]
    j <- chosen[2, ]
    counts <- left$counts[i] * right$counts[j]
    whole <- which(left$whole[i] & right$whole[j] & abs(counts) <= .Machine$integer.max)
    counts <- replace(as.list(counts), whole, as.list(as.integer(counts[whole])))
    across(list, list(across(join, list(left$sets[i], right$sets[j])), counts))
  })
}

multiset <- function(pairs, name) {
  pairs <- comparable(pairs, name)
  counts <- as_plain(pair_parts(pairs, 2, name), name)
  is_number <- lengths(counts) == 1 & (vapply(counts, is.numeric, NA) | vapply(counts, is.logical, NA))
  if (!all(is_number)) refuse("The count in '", name, "[[", which(!is_number)[1], "]]' must be one number")
  sets <- pair_parts(pairs, 1, name)
  list(
    sets = sets, plain = !any(vapply(sets, is.object, NA)), width = mean_length(sets),
    counts = as.double(unlist(counts)), whole = !vapply(counts, is.double, NA)
  )
}

# Sets are joined from the left. A list is extended by the next element; anything else is paired with it.
pCart <- function(L) {
  sets <- comparable(L, "L")
  if (length(sets) == 0) stop("'L' must be a list of at least one set, but it is empty")
  if (length(sets) == 1) return(named_elements(L))
  sets <- as_sequences(as.list(sets), "L")
  for (i in seq_along(sets)) require_elements(sets[[i]], paste0("L[[", i, "]]"))
  starts <- singles(sets[[1]])
  if (is.list(sets[[1]])) {
    extended <- which(vapply(pick(sets[[1]]), is.list, NA))
    starts[extended] <- pick(sets[[1]], extended)
  }
  chunks <- engine("pCart", lengths(sets), mean_length(starts) + length(sets) - 1)
  parts <- c(list(starts, singles(sets[[2]])), lapply(sets[-(1:2)], function(set) singles(named_elements(set))))
  join <- if (any(vapply(c(parts[[1]], parts[[2]]), is.object, NA))) joined else c
  from_chunks(chunks, function(chosen) {
    columns <- lapply(seq_along(parts), function(set) parts[[set]][chosen[set, ]])
    tuples <- across(join, columns[1:2])
    if (length(parts) == 2) return(tuples)
    paired <- !vapply(tuples, is.list, NA)
    tuples[paired] <- lapply(tuples[paired], list)
    across(c, c(list(tuples), columns[-(1:2)]))
  })
}

nPerm <- function(L = c()) {
  if (length(L) == 0) stop("The vector/list is empty")
  elements <- comparable(L, "L")
  if (length(L) == 1) return(L)
  chunks <- engine("nPerm", kinds(elements))
  from_chunks(chunks, function(orders) lapply(seq_len(ncol(orders)), function(i) L[orders[, i]]))
}

# The engine gives positions as matrices, with a column for each result.
from_chunks <- function(chunks, results) concatenated(lapply(chunks, results))

across <- function(f, columns) do.call(mapply, c(list(FUN = f, SIMPLIFY = FALSE, USE.NAMES = FALSE), columns))

mean_length <- function(items) sum(as.double(lengths(items))) / max(1, length(items))

# The elements (1) or the counts (2) of some pairs.
pair_parts <- function(pairs, part, name, positions = seq_along(pairs)) {
  pairs <- pairs[positions]
  short <- positions[lengths(pairs) < part]
  if (length(short) > 0) refuse("'", name, "[[", short[1], "]]' must be a list of elements and their count")
  parts <- lapply(pairs, `[[`, part)
  if (part == 1 && isTRUE(positions[1] == 1)) as_sequence(parts[[1]], paste0(name, "[[1]][[1]]"))
  parts
}

# Each element in a vector or list of its own.
singles <- function(set) {
  if (is.object(set) && is.list(set) && !inherits(set, "POSIXlt")) set <- named_elements(set)
  lapply(seq_along(set), function(i) set[i])
}

named_elements <- function(set) {
  elements <- pick(set)
  if (length(names(set)) == length(elements)) names(elements) <- names(set)
  elements
}

# Joins as c() does, but gives a list where c() would strip a class: a date beside a number stays a date.
joined <- function(a, b) {
  if (identical(oldClass(a), oldClass(b)) && !is.data.frame(a)) return(c(a, b))
  labelled <- function(x) if (is.factor(x)) structure(as.character(x), names = names(x)) else x
  both <- list(labelled(a), labelled(b))
  if (is.atomic(a) && is.atomic(b) && !any(vapply(both, is.object, NA))) return(c(both[[1]], both[[2]]))
  c(named_elements(a), named_elements(b))
}
