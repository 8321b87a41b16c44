# How a plain vector of any length reaches the engine's class NumericVector.

# Up to so many values are sent with the request.
most_inline_values <- 20000

# Finding a vector in memory takes as long as sending so many values.
fewest_values_in_place <- 2000

large_vector_class <- "kStatisticsJ_vector"

# May stand anywhere in the arguments of engine(). 'total' is the number of values in all that go together.
engine_vector <- function(values, total = length(values)) {
  if (total <= most_inline_values) return(as.double(values))
  marked <- list(values = values)
  class(marked) <- large_vector_class
  marked
}

engine_zeros <- function(count) list(length = count)

# The large vectors of one call. They stay in R, where the engine reads them, or asks for blocks of them by number.
vector_store <- function(link) {
  vectors <- list()
  cut_range <- function(number, first, last) vectors[[number]][first:last]
  list(
    hold = function(values) {
      vectors[[length(vectors) + 1]] <<- values
      place <- if (is.double(values) && length(values) >= fewest_values_in_place) link$locate(values)
      list(length = length(values), number = length(vectors), place = place)
    },
    send = function(blocks) {
      for (block in blocks) {
        ranges <- Map(cut_range, block$number, block$first, block$last)
        link$put(as.double(if (length(ranges) == 1) ranges[[1]] else unlist(ranges, use.names = FALSE)))
      }
    }
  )
}
