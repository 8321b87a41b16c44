# The engine in this process, through rJava.

rjava_link <- function() {
  port <- keeping_settings(start_java())
  jcall <- rJava::.jcall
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
      receive(withCallingHandlers(jcall(port, "I", "start", bytes), error = stop_for_memory))
    },
    poll = function() receive(withCallingHandlers(jcall(port, "I", "poll"), error = stop_for_memory)),
    put = function(block) {
      withCallingHandlers(jcall(port, "V", "put", block), error = stop_for_memory)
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
stop_for_memory <- function(error) {
  if (!grepl("OutOfMemory|nable to create", conditionMessage(error))) return()
  rJava::.jclear()
  stop(
    "Java ran out of memory. Ask for less, or restart R and run options(java.parameters = \"-Xmx4g\") ",
    "before any package starts Java",
    call. = FALSE
  )
}

start_java <- function() {
  tryCatch(
    rJava::.jinit(parameters = java_parameters()),
    error = function(e) stop_for_java(paste0("Java does not start (", conditionMessage(e), ")"))
  )
  property <- function(name) rJava::.jcall("java/lang/System", "S", "getProperty", name)
  require_java_version(property("java.specification.version"))
  session$java_home <- property("java.home")
  rJava::.jaddClassPath(engine_jar())
  rJava::.jnew("org/kstatistics/rbridge/RJavaPort")
}

# Unless the user has chosen otherwise, the young generation is small, so that its pages are soon all in use.
java_parameters <- function() {
  rjava_default <- "-Xmx512m"
  chosen <- getOption("java.parameters", rjava_default)
  if (identical(chosen, rjava_default)) c(chosen, "-Xmn16m") else chosen
}

require_java_version <- function(version) {
  if (numeric_version(version) < "17") stop_for_java(paste("R is using Java", version))
}

# Loading rJava sets options, and starting a JVM resets the locale.
keeping_settings <- function(expression) {
  categories <- c("LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME")
  locale <- vapply(categories, Sys.getlocale, "")
  known <- names(options())
  variables <- pin_locale()
  on.exit({
    set_variables(variables)
    added <- setdiff(names(options()), known)
    options(structure(vector("list", length(added)), names = added))
    for (category in categories[vapply(categories, Sys.getlocale, "") != locale]) {
      suppressWarnings(Sys.setlocale(category, locale[[category]]))
    }
  })
  expression
}

# The JVM takes the locale from the environment, and glibc has categories that R cannot set back.
pin_locale <- function() {
  settings <- grep("^LC_[A-Z]+=", strsplit(Sys.getlocale(), ";")[[1]], value = TRUE)
  values <- if (identical(Sys.getlocale(), "C")) c(LC_ALL = "C") else c(LC_ALL = NA)
  values[sub("=.*", "", settings)] <- sub(".*=", "", settings)
  set_variables(values)
}

# NA stands for a variable that is not set. Returns the former values.
set_variables <- function(values) {
  former <- Sys.getenv(names(values), NA, names = TRUE)
  Sys.unsetenv(names(values))
  if (!all(is.na(values))) do.call(Sys.setenv, as.list(values[!is.na(values)]))
  former
}
