# Every exported function calls engine() with its name and its arguments, and the Java engine computes the result.
#
# The call travels over a link, which is a list of six functions:
#   start(request)  sends the call, and returns the first reply;
#   poll()          returns the next reply of a call that is still running;
#   put(chunk)      sends a chunk of data that a reply has asked for;
#   cancel()        stops the running call;
#   locate(values)  says where a vector is in memory, or returns NULL if the engine cannot read it in place;
#   close()         releases the engine, when the package is unloaded.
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
  on.exit(link$cancel())
  reply <- link$start(request)
  if (!is.null(reply$progress)) reply <- converse(link, reply, name, store)
  # The call has ended, so no code is left to run on exit. In Renjin, such code would decide whether the value prints.
  on.exit()
  if (!is.null(reply$printed)) cat(reply$printed)
  for (text in reply$warnings) warning(simpleWarning(text, short_call(name, sys.call(sys.parent()))))
  if (!is.null(reply$error)) stop(simpleError(error_message(reply), short_call(name, sys.call(sys.parent()))))
  if (is.null(reply$value)) invisible(NULL) else reply$value
}

error_message <- function(reply) {
  if (is.null(reply$heap)) with_heap_advice(reply$error) else shortage_message(reply$error, reply$heap)
}

# Applies as_plain to each argument. Its messages name an argument by the first variable in the caller's expression.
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

# The call to show with an R error or a warning. After do.call() the call holds the function's whole source, which would
# bury the message, so only the function's name is shown then.
short_call <- function(name, call) {
  if (is.function(call[[1]])) call(name) else call
}

# Polls a long call until it ends, and meanwhile prints its output and sends the data that it asks for. Returns the last
# reply, whose value is joined to the pieces that came before it.
converse <- function(link, reply, name, store) {
  pieces <- list()
  progress <- progress_line(name)
  on.exit(progress$clear())
  while (!is.null(reply$progress)) {
    if (!is.null(reply$printed)) cat(reply$printed)
    if (!is.null(reply$chunks)) store$send(reply$chunks)
    if (!is.null(reply$piece)) pieces[[length(pieces) + 1]] <- reply$piece
    # A line of progress would break up printed output.
    if (is.null(reply$printed)) progress$show(reply$progress) else progress$clear()
    look_for_interrupt()
    reply <- link$poll()
  }
  if (is.null(reply$error) && length(pieces) > 0) {
    whole <- do.call(c, c(pieces, list(unclass(reply$value))))
    reply$value <- if (is.list(whole)) whole else noquote(paste(whole, collapse = ""))
  }
  reply
}

# Makes R act on Ctrl-C, if it has been pressed. On Windows, a sleep of no length returns without looking.
look_for_interrupt <- function() if (is_windows()) utils::process.events() else Sys.sleep(0)

# Shows a percentage in an interactive session, once a call has run for two seconds. After clear(), it shows no more.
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
