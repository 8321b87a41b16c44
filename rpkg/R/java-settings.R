# Which Java is installed, and which options the user has chosen for it.

# The paths of the available 'java' programs: first that of rJava's JVM, then those in JAVA_HOME and on the PATH.
java_commands <- function() {
  if (is.null(session$java_home)) session$java_home <- if (is_macos()) macos_java_home() else linked_java_home()
  homes <- c(session$java_home, Sys.getenv("JAVA_HOME"))
  folders <- c(file.path(homes[nzchar(homes)], "bin"), strsplit(Sys.getenv("PATH"), .Platform$path.sep)[[1]])
  commands <- file.path(folders, "java")
  unique(normalizePath(commands[file.access(commands, 1) == 0]))
}

# On Linux, rJava is linked to one JVM, whatever JAVA_HOME and PATH say. We ask ldd which one, because some versions of
# rJava set options(java.parameters) as soon as they are loaded.
linked_java_home <- function() {
  library <- system.file("libs", "rJava.so", package = "rJava")
  lines <- if (is_linux() && nzchar(library)) command_output("ldd", shQuote(library))
  pattern <- "^.*libjvm[.]so => (.*)/lib/([^/]+/)?[^/]+/libjvm[.]so .*$"
  sub(pattern, "\\1", grep(pattern, lines, value = TRUE))
}

# On macOS, rJava ignores the PATH. It takes JAVA_HOME if that is a folder, and otherwise asks the system for its Java.
macos_java_home <- function() {
  if (dir.exists(Sys.getenv("JAVA_HOME"))) return(Sys.getenv("JAVA_HOME"))
  Filter(dir.exists, command_output("/usr/libexec/java_home", character()))
}

# All the lines that a command writes. As with system2, the attribute 'status' is set if the command fails.
command_output <- function(command, arguments, ...) {
  tryCatch(
    suppressWarnings(system2(command, arguments, stdout = TRUE, stderr = TRUE, stdin = "/dev/null", ...)),
    error = function(e) structure(conditionMessage(e), status = 127L)
  )
}

java_variable_names <- c("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")

# The options in these environment variables, one in each element.
java_variables <- function(names) unlist(strsplit(as_ascii(Sys.getenv(names)), "[[:space:]\"']+"))

# An option may hold bytes that are not valid in the locale, and R's regular expressions stop at those. The options that
# we look for are written in ASCII, so every other byte is replaced.
as_ascii <- function(options) iconv(as.character(options), "latin1", "ASCII", sub = "?")

# The options from all four sources, in the order in which Java reads them. Of two that conflict, the later one wins.
# 'first' names the variables that are read before options(java.parameters).
chosen_options <- function(first = java_variable_names[1:2]) {
  c(java_variables(first), as_ascii(unlist(getOption("java.parameters"))), java_variables("_JAVA_OPTIONS"))
}

# The size in bytes that each matching option sets. 'name' is a regular expression for the option, such as "-Xss".
option_sizes <- function(name, options) {
  sizes <- sub(name, "", grep(paste0("^", name, "[0-9]+[kKmMgGtT]?$"), options, value = TRUE))
  unit <- match(tolower(sub("[0-9]+", "", sizes)), c("", "k", "m", "g", "t")) - 1
  as.double(sub("[^0-9]", "", sizes)) * 1024^unit
}

# The system properties that set the engine's limits, where no R option does.
limit_properties <- function() paste0("kstatistics.", names(limit_options()))

limits_among <- function(options) options[sub("=.*", "", options) %in% paste0("-D", limit_properties())]

# The options for limits that a JVM would have if it were started inside R.
intended_limits <- function() limits_among(chosen_options("JAVA_TOOL_OPTIONS"))

# The options that give a worker the limits of the running JVM, and at least as much heap. That JVM is asked, because
# the package that started it may have passed options of its own.
running_options <- function() {
  rJava::.jclear()
  values <- unlist(sapply(limit_properties(), java_property, simplify = FALSE))
  runtime <- rJava::.jcall("java/lang/Runtime", "Ljava/lang/Runtime;", "getRuntime")
  # A worker's garbage collector keeps one thirtieth of its heap in reserve.
  heap <- ceiling(rJava::.jcall(runtime, "J", "maxMemory") / 2^20 * 30 / 29)
  is_larger <- heap > heap_among(c(default_worker_heap, chosen_options()))
  c(sprintf("-D%s=%s", names(values), as_ascii(values)), if (is_larger) sprintf("-Xmx%.0fm", heap))
}

# The options from which a worker takes its ceilings on memory.
worker_options <- function() c(chosen_options(), session$jvm_options)
