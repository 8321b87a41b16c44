# The link to a worker: a JVM in a separate process, which is used whenever a JVM inside this one would not be safe.
# Commands go to the worker's standard input, and replies come back through a named pipe. The worker exits when its
# standard input is closed. The engine's class Worker describes the bytes.

worker_commands <- c(start = 1L, poll = 2L, put = 3L, cancel = 4L)

worker_link <- function() {
  worker <- NULL
  in_step <- FALSE
  is_usable <- function() in_step && is_ours(worker$input) && is_ours(worker$output)
  close_worker <- function() {
    end_worker(worker)
    worker <<- NULL
  }
  open_worker <- function() {
    if (is_usable()) return()
    close_worker()
    worker <<- launch_worker()
    in_step <<- TRUE
  }
  exchange <- function(command, body) {
    if (command == "start") open_worker()
    if (!is_usable()) {
      close_worker()
      return(list(error = "The worker JVM was stopped"))
    }
    # If the exchange fails, the pipes are in an unknown state. in_step then stays FALSE, so the worker is replaced.
    in_step <<- FALSE
    reply <- tryCatch(send_command(worker, command, body), error = function(e) stop_for_worker(worker, e))
    in_step <<- TRUE
    reply
  }
  # Ctrl-C is held back until an exchange has ended, which takes only a moment. The pipes then stay in step, so the
  # worker can be told to cancel the call, and can be used for the next one.
  whole_exchange <- function(command, body = raw()) {
    force(body)
    suspendInterrupts(exchange(command, body))
  }
  list(
    start = function(request) whole_exchange("start", to_bytes(request)),
    poll = function() whole_exchange("poll"),
    put = function(chunk) whole_exchange("put", writeBin(chunk, raw())),
    cancel = function() whole_exchange("cancel"),
    locate = function(values) NULL,
    open = function() suspendInterrupts(open_worker()),
    close = close_worker
  )
}

# Starts a worker. Each 'java' program is tried in turn, because the first may be too old. Each is tried with the user's
# ceilings on memory and then without them, because Java may reject them.
launch_worker <- function() {
  jar <- engine_jar()
  log <- NULL
  for (java in java_commands()) {
    for (flags in unique(list(worker_flags(worker_options()), worker_flags(NULL)))) {
      worker <- spawn_worker(c(java, flags, limits_among(session$jvm_options), "-cp", jar))
      if (length(readBin(worker$output, "raw")) == 1) return(worker)
      log <- worker_log(worker)
      end_worker(worker)
    }
  }
  stop_for_launch(log)
}

# Our own flags for a worker, and the ceilings on memory among the user's options. Other options could keep it from
# starting, such as a second garbage collector, or a debugging agent whose port is already taken.
worker_flags <- function(options) {
  ceilings <- "^-X(mx|X:(MaxHeap|MaxMetaspace|CompressedClassSpace|ReservedCodeCache)Size=)[0-9]+[kKmMgGtT]?$"
  caps <- memory_caps()
  c(
    "-Xrs", "-XX:+UseSerialGC", "-XX:-UsePerfData", default_worker_heap, grep(ceilings, options, value = TRUE),
    if (length(caps) > 0) flags_under_caps(caps, options)
  )
}

spawn_worker <- function(java) {
  folder <- tempfile("worker")
  dir.create(folder, recursive = TRUE)
  folder <- normalizePath(folder)
  replies <- file.path(folder, "replies")
  log <- file.path(folder, "log")
  close(fifo(replies, "w+b"))
  # Java runs in the folder, and is not told the folder's name, which the locale may be unable to spell.
  words <- c(java, "org.kstatistics.rbridge.Worker", basename(replies))
  script <- paste(
    sep = "; ",
    "trap '' INT",
    paste(c("unset", java_variable_names), collapse = " "),
    # glibc would otherwise reserve 64 MB of addresses for each thread, which count against a cap.
    "export MALLOC_ARENA_MAX=1",
    # The shell opens the named pipe, so that R reads an end of file, and does not hang, if Java fails to start.
    sprintf("exec 3>%s >%s 2>&1 4<&0", shQuote(replies), shQuote(log)),
    # A JVM that crashes writes its reports into its working directory, which must not be the user's.
    paste("cd", shQuote(folder), "|| exit"),
    # When R closes a pipe, it waits for the pipe's command to exit. But Java exits only once the pipe has also been
    # closed by every process that inherited it from R, such as the nodes of a cluster. So Java runs in the background,
    # where R does not wait for it.
    paste(c(shQuote(words), "<&4 &"), collapse = " ")
  )
  input <- tryCatch(suppressWarnings(pipe(script, "wb")), error = function(e) {
    unlink(folder, recursive = TRUE)
    refuse("kStatisticsJ cannot start a process for Java (", conditionMessage(e), "). ", thread_advice())
  })
  list(input = input, output = fifo(replies, "rb", blocking = TRUE), folder = folder, log = log)
}

send_command <- function(worker, command, body) {
  writeBin(c(worker_commands[[command]], length(body)), worker$input, endian = "big")
  writeBin(body, worker$input)
  flush(worker$input)
  if (command %in% c("start", "poll")) {
    size <- readBin(read_fully(worker$output, 4), "integer", endian = "big")
    unserialize(read_fully(worker$output, size))
  }
}

read_fully <- function(connection, size) {
  parts <- list()
  while (size > 0) {
    part <- readBin(connection, "raw", min(size, 65536))
    if (length(part) == 0) stop("its process has ended.")
    parts[[length(parts) + 1]] <- part
    size <- size - length(part)
  }
  unlist(parts)
}

worker_log <- function(worker) java_words(if (file.exists(worker$log)) readLines(worker$log, warn = FALSE))

stop_for_worker <- function(worker, error) {
  log <- worker_log(worker)
  if (grepl("OutOfMemory|insufficient memory", log)) refuse(shortage_message(log))
  refuse("The worker JVM of kStatisticsJ failed: ", conditionMessage(error), " ", log)
}

# Whether a connection that we opened is still open. After closeAllConnections(), R may have given its number to
# another.
is_ours <- function(connection) {
  !is.null(connection) && connection %in% getAllConnections() &&
    identical(attr(getConnection(connection), "conn_id"), attr(connection, "conn_id"))
}

end_worker <- function(worker) {
  for (connection in Filter(is_ours, worker[c("output", "input")])) try(close(connection), silent = TRUE)
  unlink(worker$folder, recursive = TRUE)
}
