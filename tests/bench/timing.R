# Returns the milliseconds that each call takes, where a call is given as text and named by its package. Each is first
# repeated for 'warming' seconds. The calls then take turns in batches of 0.2 s, so that a change in the machine's load
# affects them alike. The result is the median of seven batches, or of three if a single call is slower than a batch.
time_in_turn <- function(calls, inputs, warming = 1) {
  functions <- Map(function(package, text) {
    as.function(list(str2lang(text)), list2env(inputs, parent = asNamespace(package)))
  }, names(calls), calls)
  batch <- function(call, seconds) {
    start <- proc.time()[[3]]
    count <- 0
    while (count == 0 || proc.time()[[3]] - start < seconds) {
      call()
      count <- count + 1
    }
    1000 * (proc.time()[[3]] - start) / count
  }
  for (call in functions) call()
  is_slow <- any(vapply(functions, batch, 0, warming) > 200)
  times <- replicate(if (is_slow) 3 else 7, vapply(functions, batch, 0, 0.2))
  apply(matrix(times, length(calls)), 1, median)
}

in_columns <- function(figures) {
  shown <- format(vapply(signif(figures, 3), format, "", scientific = FALSE), width = 9, justify = "right")
  paste(sub("NA", "  ", shown), collapse = " ")
}

# fromo's windows within groups, through data.table, with the results in the order of the rows.
fromo_by_group <- function(x, group, window) {
  columns <- function(values) {
    rolled <- fromo::running_cumulants(values, window = window, max_order = 4L)
    list(rolled[, 1], rolled[, 2], rolled[, 3], rolled[, 4])
  }
  data.table::data.table(x, group)[, c("k4", "k3", "k2", "k1") := columns(x), by = "group"]
}
