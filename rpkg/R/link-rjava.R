# The engine in this process, through rJava.

rjava_link <- function() {
  port <- keeping_settings(start_java())
  jcall <- rJava::.jcall
  clear <- rJava::.jclear
  contents <- rJava::.jevalArray
  recycle <- block_recycler()
  can_trace <- Sys.info()[["sysname"]] == "Linux" && capabilities("profmem")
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
    locate = function(values) if (can_trace) place_in_memory(values)
  )
}

# The address of a vector, and what the engine's class SharedVector must find there. Only tracing tells the address.
place_in_memory <- function(values) {
  address <- retracemem(values)
  if (is.null(address)) {
    address <- tracemem(values)
    untracemem(values)
  }
  list(address = as.double(gsub("[<>]", "", address)), first = values[[1]], last = values[[length(values)]])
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
