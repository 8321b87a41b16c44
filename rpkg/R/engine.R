# Every function passes its name and arguments to the engine, over a link that has start, poll, put, cancel and locate.
# The engine's class Session describes the replies.

engine <- function(name, ..., values = NULL) {
  request <- list(name, limit_options(), list(...))
  link <- current_link()
  running <- TRUE
  on.exit(if (running) link$cancel())
  reply <- link$start(request)
  if (reply[[1]] != "value") reply <- converse(link, reply, name, values)
  running <- FALSE
  if (!is.null(reply[[3]])) cat(reply[[3]])
  if (reply[[1]] == "error") stop(simpleError(reply[[2]], short_call(name, sys.call(sys.parent()))))
  if (is.null(reply[[2]])) invisible(NULL) else reply[[2]]
}

limit_options <- function() {
  list(
    getOption("kStatisticsJ.maxEntries"), getOption("kStatisticsJ.maxSize"), getOption("kStatisticsJ.maxWork"),
    getOption("kStatisticsJ.maxDigits"), getOption("kStatisticsJ.maxDepth")
  )
}

# do.call() puts the whole function into the call, which would drown the message.
short_call <- function(name, call) {
  if (is.function(call[[1]])) call(name) else call
}

# Serves a long call until its last reply, which is returned with the pieces joined.
converse <- function(link, reply, name, values) {
  pieces <- list()
  progress <- progress_line(name)
  on.exit(progress$clear())
  while (reply[[1]] != "value" && reply[[1]] != "error") {
    if (!is.null(reply[[3]])) cat(reply[[3]])
    if (reply[[1]] == "data") send_blocks(link, values, reply[[2]])
    if (reply[[1]] == "piece" && !is.null(reply[[2]])) pieces[[length(pieces) + 1]] <- reply[[2]]
    # A line of progress would break up printed output.
    if (is.null(reply[[3]])) progress$show(reply[[4]]) else progress$clear()
    Sys.sleep(0) # R looks for Ctrl-C here.
    reply <- link$poll()
  }
  if (reply[[1]] == "value" && length(pieces) > 0) {
    whole <- do.call(c, c(pieces, list(unclass(reply[[2]]))))
    reply[[2]] <- if (is.list(whole)) whole else noquote(paste(whole, collapse = ""))
  }
  reply
}

progress_line <- function(name) {
  due <- if (interactive()) proc.time()[[3]] + 2 else Inf
  width <- 0
  list(
    show = function(fraction) {
      if (due < Inf && proc.time()[[3]] >= due) {
        line <- sprintf("%s: %3.0f%%", name, floor(100 * fraction))
        message("\r", line, appendLF = FALSE)
        width <<- nchar(line)
        due <<- proc.time()[[3]] + 0.25
      }
    },
    clear = function() {
      if (width > 0) message("\r", strrep(" ", width), "\r", appendLF = FALSE)
      width <<- 0
      due <<- Inf
    }
  )
}
