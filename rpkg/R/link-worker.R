# The engine in a JVM of its own, for a forked child or a call from deep in R's stack. Commands go to its standard
# input, and it ends when that closes.

worker_commands <- c(start = 1L, poll = 2L, put = 3L, cancel = 4L)

worker_link <- function() {
  worker <- NULL
  in_step <- FALSE
  exchange <- function(command, body = raw()) {
    # An exchange that Ctrl-C cut short leaves the pipes in an unknown state.
    if (!in_step || !is_ours(worker$input) || !is_ours(worker$output)) {
      end_worker(worker)
      worker <<- if (command == "start") launch_worker()
    }
    if (is.null(worker)) return(list(error = "The worker JVM was stopped"))
    in_step <<- FALSE
    reply <- tryCatch(send_command(worker, command, body), error = function(e) stop_for_worker(worker, e))
    in_step <<- TRUE
    reply
  }
  list(
    start = function(request) exchange("start", to_bytes(request)),
    poll = function() exchange("poll"),
    put = function(block) exchange("put", writeBin(block, raw())),
    cancel = function() exchange("cancel"),
    locate = function(values) NULL
  )
}

launch_worker <- function() {
  jar <- engine_jar()
  folder <- tempfile("worker")
  dir.create(folder, recursive = TRUE)
  replies <- file.path(folder, "replies")
  log <- file.path(folder, "log")
  close(fifo(replies, "w+b"))
  home <- c(session$java_home, Sys.getenv("JAVA_HOME"))
  java <- c(Filter(file.exists, file.path(home[nzchar(home)], "bin", "java")), "java")[1]
  words <- shQuote(c(java, worker_flags(), "-cp", jar, "org.kstatistics.rbridge.Worker", replies))
  # The shell opens the named pipe, so that R reads an end of file, and does not hang, if Java fails to start.
  script <- sprintf(
    "trap '' INT; unset %s; exec %s >%s 2>&1 3>%s",
    paste(java_variable_names, collapse = " "), paste(words, collapse = " "), shQuote(log), shQuote(replies)
  )
  list(input = pipe(script, "wb"), output = fifo(replies, "rb", blocking = TRUE), folder = folder, log = log)
}

java_variable_names <- c("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")

java_variables <- function(names = java_variable_names) unlist(strsplit(Sys.getenv(names), "[[:space:]\"']+"))

# Of all that the user asks of Java, only the ceilings on memory are passed on, in the order in which Java reads them.
# A second collector, or an agent whose port is taken, would keep the worker from starting.
worker_flags <- function() {
  asked <- c(java_variables(java_variable_names[1:2]), getOption("java.parameters"), java_variables("_JAVA_OPTIONS"))
  ceilings <- "^-X(mx|X:(MaxHeap|MaxMetaspace|CompressedClassSpace|ReservedCodeCache)Size=)[0-9]+[kKmMgGtT]?$"
  c("-Xrs", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xmx1g", grep(ceilings, asked, value = TRUE))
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
    if (length(part) == 0) stop("it has ended")
    parts[[length(parts) + 1]] <- part
    size <- size - length(part)
  }
  unlist(parts)
}

stop_for_worker <- function(worker, error) {
  log <- if (file.exists(worker$log)) paste(readLines(worker$log), collapse = " ") else ""
  if (grepl("OutOfMemory", log)) stop_for_memory()
  if (grepl("UnsupportedClassVersion", log)) stop_for_java("the Java found is older")
  if (grepl("load main class", log)) stop_for_unopened_jar()
  if (grepl("not found", log)) stop_for_java("there is no command 'java'")
  refuse("The worker JVM of kStatisticsJ failed: ", conditionMessage(error), " ", log)
}

# After closeAllConnections(), the number of a connection may belong to another.
is_ours <- function(connection) {
  !is.null(connection) && connection %in% getAllConnections() &&
    identical(attr(getConnection(connection), "conn_id"), attr(connection, "conn_id"))
}

end_worker <- function(worker) {
  for (connection in Filter(is_ours, worker[c("output", "input")])) try(close(connection), silent = TRUE)
  unlink(worker$folder, recursive = TRUE)
}
