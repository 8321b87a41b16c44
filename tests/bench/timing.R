# Milliseconds a call: after one call and some warming up, the median of five batches of 0.2 s, or three calls.
time_call <- function(package, text, inputs, warming = 1) {
  call <- as.function(list(str2lang(text)), list2env(inputs, parent = asNamespace(package)))
  batch <- function(seconds) {
    start <- proc.time()[[3]]
    calls <- 0
    while (calls == 0 || proc.time()[[3]] - start < seconds) {
      call()
      calls <- calls + 1
    }
    1000 * (proc.time()[[3]] - start) / calls
  }
  call()
  slow <- batch(warming) > 200
  median(replicate(if (slow) 3 else 5, batch(0.2)))
}

in_columns <- function(figures) {
  shown <- format(vapply(signif(figures, 3), format, "", scientific = FALSE), width = 9, justify = "right")
  paste(sub("NA", "  ", shown), collapse = " ")
}
