# Turns the argument 'by' into a group number for each row. Each vector in 'by' is called a key.

# Returns the group numbers, their count, and the keys' values for each group. The groups come in the order of
# aggregate(), where the first key varies fastest. A row with a missing key is in no group. A group is left out if it
# has no row, or only rows of weight 0.
groups_of <- function(by, weights) {
  keys <- keys_of(by)
  groups <- key_ranks(keys[[1]])
  for (key in keys[-1]) {
    ranks <- key_ranks(key)
    groups <- sorted_ranks(as.double(groups$numbers) + (as.double(ranks$numbers) - 1) * groups$count)
  }
  numbers <- groups$numbers
  if (length(weights) == length(numbers) && any(weights == 0, na.rm = TRUE)) {
    # A factor may have NA as a level, and assigning NA to it would then choose that level.
    numbers <- replace(unclass(numbers), which(weights == 0), NA)
  }
  used <- tabulate(numbers, groups$count) > 0
  values <- if (length(keys) == 1 && !is.null(groups$values)) {
    lapply(keys, function(key) groups$values[used])
  } else {
    rows <- example_rows(numbers, groups$count)[used]
    lapply(keys, function(key) unname(key[rows]))
  }
  if (!all(used)) numbers <- cumsum(used)[numbers]
  list(numbers = numbers, count = sum(used), keys = values)
}

# The position of one row of each group.
example_rows <- function(numbers, count) {
  kept <- if (anyNA(numbers)) which(!is.na(numbers)) else seq_along(numbers)
  replace(integer(count), numbers[kept], kept)
}

keys_of <- function(by) {
  keys <- if (is_container(by)) as.list(by) else list(group = by)
  if (length(keys) == 0) refuse("'by' must hold at least one key")
  labels <- if (is.null(names(keys))) character(length(keys)) else names(keys)
  names(keys) <- ifelse(nzchar(labels), labels, paste0("Group.", seq_along(keys)))
  keys <- lapply(keys, function(key) if (inherits(key, "POSIXlt")) as.POSIXct(key) else key)
  for (key in keys) {
    if (is.null(key) || !is.atomic(key) || prod(dim(key)[-1]) != 1) {
      refuse("'by' must be a vector, or a list or data frame of vectors, but it holds a ", class(key)[1])
    }
    load_methods(key, "by")
    if (length(key) != length(keys[[1]])) refuse("The keys in 'by' must have the same length")
  }
  keys
}

# Numbers the distinct values of a key in ascending order, from 1 to 'count'. Like a factor's levels, some numbers may
# be unused. The field 'values' has the key's value for each number, or is NULL if the caller must look those up.
key_ranks <- function(key) {
  if (is.factor(key)) return(level_ranks(key))
  if (inherits(key, c("integer64", "bigz", "bigq"))) return(long_number_ranks(key))
  plain <- as.vector(if (is.character(key)) unclass(key) else as_plain(key, "by"))
  if (is.object(key) && is.character(key)) plain[is.na(key)] <- NA
  rank <- if (is_dense(plain)) dense_ranks else if (is_long_text(plain)) text_ranks else sorted_ranks
  ranks <- rank(plain)
  if (is.object(key)) ranks$values <- NULL
  ranks
}

level_ranks <- function(key) {
  values <- structure(seq_len(nlevels(key)), levels = levels(key), class = class(key))
  attr(values, "contrasts") <- attr(key, "contrasts")
  list(numbers = key, count = nlevels(key), values = values)
}

# Integers whose range is shorter than the key can serve as their own group numbers, with no search.
is_dense <- function(key) {
  is.integer(key) && length(key) > 0 && !anyNA(key) && as.double(max(key)) - min(key) < length(key)
}

dense_ranks <- function(key) {
  values <- min(key):max(key)
  list(numbers = if (values[1] == 1) key else key - values[1] + 1L, count = length(values), values = values)
}

sorted_ranks <- function(values, ordering = order) {
  distinct <- unique(values)
  distinct <- distinct[ordering(distinct, na.last = NA)]
  list(numbers = match(values, distinct), count = length(distinct), values = distinct)
}

is_long_text <- function(key) is.character(key) && length(key) > 1000 && !is_renjin()

# Gives the result of sorted_ranks several times faster, by looking up one string of each group rather than every row.
text_ranks <- function(key) {
  # R's radix methods refuse some text that is not ASCII.
  rows <- tryCatch(grouping(key), error = function(e) NULL)
  if (is.null(rows)) return(sorted_ranks(key))
  ends <- attr(rows, "ends")
  attributes(rows) <- NULL
  ranks <- sorted_ranks(key[rows[ends]], text_order)
  numbers <- integer(length(key))
  numbers[rows] <- rep.int(ranks$numbers, diff(c(0L, ends)))
  ranks$numbers <- numbers
  ranks
}

# Sorting by bytes is far quicker than by the locale's rules, and one pass shows whether the two agree.
text_order <- function(text, na.last) {
  by_bytes <- tryCatch(order(text, na.last = na.last, method = "radix"), error = function(e) NULL)
  if (is.null(by_bytes) || is.unsorted(text[by_bytes], strictly = TRUE)) order(text, na.last = na.last) else by_bytes
}

# Identifiers can differ past the digits of a double, so they are told apart by their text.
long_number_ranks <- function(key) {
  text <- as.character(key)
  first <- which(!duplicated(text) & !is.na(key))
  distinct <- text[first][order(suppressWarnings(as.double(key[first])), text[first])]
  list(numbers = match(text, distinct), count = length(distinct))
}
