# Every function passes its name and arguments to the engine, over a link that has start, poll, put, cancel and locate.
# The engine's class Session describes the replies.

engine <- function(name, ...) {
  arguments <- list(...)
  link <- current_link()
  store <- NULL
  if (!all_plain(arguments)) {
    store <- vector_store(link)
    arguments <- plain_arguments(arguments, substitute(list(...)), store)
  }
  request <- list(name = name, limits = limit_options(), arguments = arguments)
  running <- TRUE
  on.exit(if (running) link$cancel())
  reply <- link$start(request)
  if (!is.null(reply$progress)) reply <- converse(link, reply, name, store)
  running <- FALSE
  if (!is.null(reply$printed)) cat(reply$printed)
  for (text in reply$warnings) warning(simpleWarning(text, short_call(name, sys.call(sys.parent()))))
  if (!is.null(reply$error)) stop(simpleError(reply$error, short_call(name, sys.call(sys.parent()))))
  if (is.null(reply$value)) invisible(NULL) else reply$value
}

# A refusal names an argument by the first variable in its expression.
plain_arguments <- function(arguments, expressions, store) {
  for (i in seq_along(arguments)) {
    arguments[i] <- list(as_plain(arguments[[i]], all.vars(expressions[[i + 1]])[1], store$hold))
  }
  arguments
}

limit_options <- function() {
  list(
    maxEntries = getOption("kStatisticsJ.maxEntries"), maxSize = getOption("kStatisticsJ.maxSize"),
    maxWork = getOption("kStatisticsJ.maxWork"), maxDigits = getOption("kStatisticsJ.maxDigits"),
    maxDepth = getOption("kStatisticsJ.maxDepth")
  )
}

# do.call() puts the whole function into the call, which would drown the message.
short_call <- function(name, call) {
  if (is.function(call[[1]])) call(name) else call
}

# Serves a long call until its last reply, which is returned with the pieces joined.
converse <- function(link, reply, name, store) {
  pieces <- list()
  progress <- progress_line(name)
  on.exit(progress$clear())
  while (!is.null(reply$progress)) {
    if (!is.null(reply$printed)) cat(reply$printed)
    if (!is.null(reply$blocks)) store$send(reply$blocks)
    if (!is.null(reply$piece)) pieces[[length(pieces) + 1]] <- reply$piece
    # A line of progress would break up printed output.
    if (is.null(reply$printed)) progress$show(reply$progress) else progress$clear()
    Sys.sleep(0) # R looks for Ctrl-C here.
    reply <- link$poll()
  }
  if (is.null(reply$error) && length(pieces) > 0) {
    whole <- do.call(c, c(pieces, list(unclass(reply$value))))
    reply$value <- if (is.list(whole)) whole else noquote(paste(whole, collapse = ""))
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
