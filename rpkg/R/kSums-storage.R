# How a kSums object is represented, and the methods that make R treat it as one opaque value.
#
# The sums of one sample are held in a "record": a raw vector of the engine's bytes, of class kSums, whose attributes
# give the number of variables, their names and their units. A bare record would be misread: var() takes any raw vector
# for numbers, and a data frame gives each byte a row. So kSums() wraps the record in a list of length one, and a column
# of sums is a list of the same class with an element for each row.
#
# sapply(), tapply() and data.table remove the outer list from a result of length one. The record is therefore wrapped
# twice, as list(list(record)) with the class kSums on both lists, so that what they leave is still wrapped. Any depth
# of wrapping is accepted as input, including the bare records that release 1.1.0 saved.

new_sums <- function(bytes, width, variables = NULL, units = NULL) {
  wrapped_record(structure(
    as.raw(bytes),
    width = as.integer(width), variables = if (length(variables) == width) variables,
    units = if (length(units) > 0 && !all(is.na(units))) rep_len(units, width), class = "kSums"
  ))
}

wrapped_record <- function(record) sums_list(list(sums_list(list(record))))

sums_list <- function(items) {
  class(items) <- c("kSums", "list")
  items
}

# A list with the record of each row of a column of sums. A row that a join has left empty has NULL.
sums_records <- function(sums) if (is.list(sums)) lapply(unclass(sums), unwrapped_record) else list(sums)

unwrapped_record <- function(item) {
  while (is.list(item) && length(item) == 1) item <- .subset2(item, 1)
  if (is.raw(item)) item
}

# The record of an argument that must be the sums of one sample.
sums_record <- function(sums, name) {
  record <- unwrapped_record(sums)
  if (!is.null(record)) return(record)
  if (length(sums) <= 1) refuse("'", name, "' must hold the sums of one sample, but it is empty")
  refuse(
    "'", name, "' must hold the sums of one sample, but it holds those of ", length(sums), ": pick one with [[, ",
    "or use sapply() for a result from each. Reduce(`+`, ...) would pool them all into one sample"
  )
}

record_bytes <- function(record) as.raw(unclass(record))

as.raw.kSums <- function(x) record_bytes(sums_record(x, "x"))

# Methods for sums as a column of a table. On a column of several rows, `[[` and as.list() give each element in the form
# that kSums() returns. On the sums of one sample they remove a layer of wrapping, as they would for any list. Otherwise
# x[[1]] would be x again, and code that descends into nested lists would never finish.

`[.kSums` <- function(x, ...) {
  if (is_whole(...)) boxed(x) else if (is.list(x)) sums_list(unclass(x)[...]) else unclass(x)[...]
}

`[[.kSums` <- function(x, ...) {
  if (is_whole(...)) boxed(x) else if (holds_several(x)) rewrapped(.subset2(x, ...)) else .subset2(x, ...)
}

as.list.kSums <- function(x, ...) lapply(unclass(x), if (holds_several(x)) rewrapped else identity)

holds_several <- function(sums) is.list(sums) && length(sums) > 1

rewrapped <- function(item) {
  record <- unwrapped_record(item)
  if (!is.null(record)) wrapped_record(record)
}

as.data.frame.kSums <- function(x, ..., nm = deparse(substitute(x))[1]) {
  as.data.frame.vector(if (is.list(x)) x else wrapped_record(x), ..., nm = nm)
}

format.kSums <- function(x, ...) ifelse(vapply(sums_records(x), is.null, NA), "NA", "<kSums>")

str.kSums <- function(object, ...) cat(" kSums of ", counted(length(sums_records(object)), "sample"), "\n", sep = "")

all.equal.kSums <- function(target, current, ...) {
  if (!inherits(current, "kSums")) return("'current' holds no sums")
  if (identical(sums_records(target), sums_records(current))) TRUE else "The sums differ"
}

# Methods for modifyList(). Where the old and the new value are both lists, it calls itself on them and copies only the
# named elements. Sums have no names, so it would silently keep the old ones. To prevent that, names() reports a single
# name, whole_name, when modifyList() is the caller. Extracting that element gives the whole object, boxed in an
# expression vector so that modifyList() descends no further, and assigning to it replaces the whole object. Other
# callers are not shown the name, since they would copy it into their results, such as the row name of a one-row table.

whole_name <- "(all the sums)"

names.kSums <- function(x) {
  labels <- attr(x, "names", exact = TRUE)
  caller <- sys.call(sys.parent())
  if (is.null(labels) && identical(caller[[1]], quote(modifyList))) whole_name else labels
}

is_whole <- function(i, ...) !missing(i) && identical(i, whole_name)

boxed <- function(sums) as.expression(list(sums))

# If the old value is a plain list, no method of ours can replace it, and modifyList() stores the box in it instead.
refuse_boxed_sums <- function(x, name) {
  if (whole_name %in% names(x)) {
    refuse(
      "'", name, "' is a list into which modifyList() merged a kSums object, instead of replacing the list by it. ",
      "The sums are ", name, "[[\"", whole_name, "\"]][[1]]. To replace a list by sums, assign them with $<-"
    )
  }
}

`[<-.kSums` <- function(x, ..., value) if (is_whole(...)) value[[1]] else NextMethod()

`[[<-.kSums` <- `[<-.kSums`

# Methods that refuse to read sums as numbers. var() is not generic, but it refuses any list by itself.

refuse_as_numbers <- function(x, ...) {
  refuse("Sums are not numbers: pass them to nKS or kStats for estimates, merge them with +, or take as.raw for bytes")
}

as.double.kSums <- refuse_as_numbers
as.integer.kSums <- refuse_as_numbers
as.complex.kSums <- refuse_as_numbers
as.logical.kSums <- refuse_as_numbers
mean.kSums <- refuse_as_numbers
Math.kSums <- refuse_as_numbers
Summary.kSums <- function(..., na.rm) refuse_as_numbers()

# This method makes sort(), median() and quantile() refuse sums too.
xtfrm.kSums <- function(x) refuse_as_numbers()
