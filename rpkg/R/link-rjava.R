# The engine in this process, through rJava.

rjava_link <- function() {
  port <- keeping_settings(start_java())
  jcall <- rJava::.jcall
  clear <- rJava::.jclear
  contents <- rJava::.jevalArray
  recycle <- block_recycler()
  reads_in_place <- NULL
  buffers <- list()
  # The port answers with the number of a lasting buffer, or with -1 for a reply that fits in none.
  receive <- function(number) {
    if (number < 0) return(unserialize(jcall(port, "[B", "buffer", number)))
    if (length(buffers) <= number || is.null(buffers[[number + 1]])) {
      buffers[[number + 1]] <<- jcall(port, "[B", "buffer", number, evalArray = FALSE)
    }
    unserialize(contents(buffers[[number + 1]]))
  }
  list(
    start = function(request) {
      bytes <- to_bytes(request)
      clear() # Another package's failed call may have left its exception behind.
      receive(withCallingHandlers(jcall(port, "I", "start", bytes), error = explain_failure))
    },
    poll = function() receive(withCallingHandlers(jcall(port, "I", "poll"), error = explain_failure)),
    put = function(block) {
      withCallingHandlers(jcall(port, "V", "put", block), error = explain_failure)
      recycle(length(block))
    },
    cancel = function() jcall(port, "V", "cancel"),
    locate = function(values) {
      if (is.null(reads_in_place)) reads_in_place <<- proves_layout(port)
      if (reads_in_place) list(address = address_of(values), first = values[[1]], last = values[[length(values)]])
    }
  )
}

# R does not promise how it lays a vector out in memory. So the engine's class SharedVector reads none in place until it
# has found every value of a trial vector. These are all distinct, so that any shift would show.
proves_layout <- function(port) {
  if (Sys.info()[["sysname"]] != "Linux" || !capabilities("profmem")) return(FALSE)
  trial <- sqrt(seq_len(fewest_values_in_place) + 0.5)
  rJava::.jclear()
  withCallingHandlers(rJava::.jcall(port, "Z", "findsInPlace", address_of(trial), trial), error = explain_failure)
}

# Only tracing tells an address, and R can trace only if it was built with memory profiling.
address_of <- function(values) {
  address <- retracemem(values)
  if (is.null(address)) {
    address <- tracemem(values)
    untracemem(values)
  }
  as.double(gsub("[<>]", "", address))
}

# Cutting blocks out of the data is ten times slower into pages that are new to the process. So spent blocks are
# collected every 25 MB, and one untouched vector is made and dropped: that raises the amount of free memory which
# glibc keeps for reuse to 60 MB.
block_recycler <- function() {
  spent <- NULL
  function(values) {
    if (is.null(spent)) readBin(raw(), "raw", 3e7)
    spent <<- if (is.null(spent)) Inf else spent + values
    if (spent >= 2e6) {
      gc(FALSE, full = FALSE)
      spent <<- 0
    }
  }
}

# The engine turns its own failures into replies, so rJava fails only if the heap has no room for what crosses.
explain_failure <- function(error) {
  rJava::.jclear()
  if (grepl("OutOfMemory|nable to create", conditionMessage(error))) stop_for_memory()
}
