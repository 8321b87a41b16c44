# Numbers the groups that keys make, in the order of aggregate(): the first key varies fastest. A row with a missing
# key is in no group, and a group with no row, or with weights of 0 alone, is left out.

groups_of <- function(by, weights) {
  keys <- keys_of(by)
  rows <- length(keys[[1]])
  groups <- key_ranks(keys[[1]])
  for (key in keys[-1]) {
    ranks <- key_ranks(key)
    groups <- sorted_ranks(groups$numbers + (ranks$numbers - 1) * as.double(groups$count))
  }
  numbers <- groups$numbers
  if (length(weights) == rows && any(weights == 0, na.rm = TRUE)) numbers[which(weights == 0)] <- NA
  # A row of each group; 0 where it has none.
  example <- integer(groups$count)
  if (anyNA(numbers)) {
    kept <- which(!is.na(numbers))
    example[numbers[kept]] <- kept
  } else {
    example[numbers] <- seq_len(rows)
  }
  if (any(example == 0)) {
    numbers <- cumsum(example > 0)[numbers]
    example <- example[example > 0]
  }
  list(numbers = numbers, count = length(example), keys = lapply(keys, function(key) unname(key[example])))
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

# Ascending numbers from 1 up to a count, some of which may be unused.
key_ranks <- function(key) {
  if (is.factor(key)) return(list(numbers = as.integer(key), count = nlevels(key)))
  if (inherits(key, c("integer64", "bigz", "bigq"))) return(long_number_ranks(key))
  key <- as.vector(if (is.character(key)) unclass(key) else as_plain(key, "by"))
  if (is.integer(key) && length(key) > 0 && !anyNA(key)) {
    lowest <- min(key)
    span <- as.double(max(key)) - lowest + 1
    if (span <= length(key)) return(list(numbers = if (lowest == 1) key else key - lowest + 1L, count = span))
  }
  sorted_ranks(key)
}

sorted_ranks <- function(values) {
  distinct <- unique(values)
  distinct <- distinct[order(distinct, na.last = NA)]
  list(numbers = match(values, distinct), count = length(distinct))
}

# Identifiers can differ past the digits of a double, so their text tells them apart.
long_number_ranks <- function(key) {
  text <- as.character(key)
  first <- which(!duplicated(text) & !is.na(key))
  distinct <- text[first][order(suppressWarnings(as.double(key[first])), text[first])]
  list(numbers = match(text, distinct), count = length(distinct))
}
