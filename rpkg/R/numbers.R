# The one rule for numeric arguments, which engine() applies: an object with a class means what its own as.double says.
# Its storage means nothing, since an integer64 is stored as bits, a bigz as bytes and a POSIXlt as a list.

# Saved objects can come back without their package, and as.double would then give the storage.
method_packages <- c(integer64 = "bit64", bit = "bit", bitwhich = "bit", bigz = "gmp", bigq = "gmp")

# No argument has its numbers deeper than this. The engine refuses what lies below, and R's stack is spared.
deepest_numbers <- 6

# Whether a list has nothing for as_plain to do. Every call comes here, so it is kept short.
all_plain <- function(items, depth = 0) {
  for (x in items) {
    if (is.object(x)) return(FALSE)
    if (is.atomic(x) || is.null(x)) next
    if (!is.list(x) || depth < deepest_numbers && !all_plain(x, depth + 1)) return(FALSE)
  }
  TRUE
}

# Replaces each object in x by its numbers, in the same shape. Text and factors stay, for the engine to read or refuse.
# 'hold' takes each large vector that engine_vector has marked, and returns what is sent in its place.
as_plain <- function(x, name, hold = NULL, depth = 0) {
  if (is.object(x)) {
    if (inherits(x, large_vector_class)) return(hold(x$values))
    if (!is_container(x)) return(numbers_of(x, name))
  }
  if (is.atomic(x) || is.null(x)) return(x)
  if (!is.list(x)) refuse("'", name, "' must be a vector or a list, but it is of class ", class(x)[1])
  plain_items(x, name, hold, depth)
}

plain_items <- function(x, name, hold, depth) {
  items <- unclass(x)
  if (depth >= deepest_numbers || all_plain(items, depth)) return(items)
  if (!is.data.frame(x)) require_one_unit(items, name)
  for (i in seq_along(items)) items[i] <- list(as_plain(items[[i]], item_name(name, items, i), hold, depth + 1))
  items
}

# Whether an object only holds others. One whose elements are like itself, such as a version, is a value.
is_container <- function(x) {
  if (!is.list(x) || isS4(x)) return(FALSE)
  if (inherits(x, c("data.frame", "list"))) return(TRUE)
  !has_own_numbers(x) && (length(x) == 0 || identical(x[[1]], unclass(x)[[1]]))
}

has_own_numbers <- function(x) isS4(x) || any(vapply(class(x), has_double_method, NA))

# Renjin can run without utils, and then only visible methods can be found.
has_double_method <- function(kind) {
  exists(paste0("as.double.", kind), mode = "function") ||
    requireNamespace("utils", quietly = TRUE) && !is.null(utils::getS3method("as.double", kind, TRUE))
}

numbers_of <- function(x, name) {
  load_methods(x, name)
  stored_as_numbers <- typeof(x) %in% c("logical", "integer", "double", "complex") && !is.factor(x)
  if (!stored_as_numbers && !has_own_numbers(x)) {
    if (is.character(x) || is.factor(x)) return(x)
    refuse(not_numeric(name, x))
  }
  numbers <- withCallingHandlers(
    if (is.complex(x)) as.complex(x) else as.double(x),
    error = function(e) refuse(not_numeric(name, x), " (", conditionMessage(e), ")")
  )
  if (!is.null(attributes(numbers))) attributes(numbers) <- NULL
  if (!is.null(dim(x)) && prod(dim(x)) == length(numbers)) {
    dim(numbers) <- dim(x)
    dimnames(numbers) <- dimnames(x)
  } else if (length(names(x)) == length(numbers)) {
    names(numbers) <- names(x)
  }
  numbers
}

load_methods <- function(x, name) {
  for (package in method_packages[names(method_packages) %in% class(x)]) {
    if (!requireNamespace(package, quietly = TRUE)) {
      refuse("'", name, "' holds ", class(x)[1], " values, which cannot be read without the package ", package)
    }
  }
}

# Seconds and minutes in one list are not values of one quantity.
require_one_unit <- function(items, name) {
  if (!is.null(mixed_units(items, name))) refuse(mixed_units(items, name))
}

# The reason to refuse these as values of one quantity, or NULL.
mixed_units <- function(items, name) {
  units <- unique(unlist(lapply(items, unit_of), use.names = FALSE))
  if (length(units) > 1) paste0("'", name, "' mixes the units ", toString(units), ": convert its values to one unit")
}

unit_of <- function(x) {
  if (!is.object(x)) return(NULL)
  if (inherits(x, "Date")) return("days")
  if (inherits(x, "POSIXt")) return("secs")
  if (!is.null(attr(x, "units", exact = TRUE))) toString(attr(x, "units"))
}

item_name <- function(name, items, i) {
  label <- names(items)[i]
  if (is.null(label) || is.na(label) || !nzchar(label)) paste0(name, "[[", i, "]]") else paste0(name, "$", label)
}

not_numeric <- function(name, x) {
  kind <- if (is.factor(x)) "factor" else c(setdiff(oldClass(x), "AsIs"), mode(x))[1]
  paste0("'", name, "' must be numeric, but it holds ", kind, " values")
}

refuse <- function(...) stop(..., call. = FALSE)
