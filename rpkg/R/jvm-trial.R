# Tries the user's Java options in another process first. Inside R, a JVM that rejects them would hang R or end it.

# A JVM starts in a fraction of a second, unless an option makes it wait, as for a debugger.
trial_seconds <- 30

# Returns NULL if Java accepts the options, and otherwise a message that quotes Java and says which setting to change.
rejected_options <- function() {
  settings <- java_settings()
  # There is no trial on Windows, which has no worker, and where rJava may use a Java other than the one on the PATH.
  if (length(settings) == 0 || is_windows() || length(java_commands()) == 0) return(NULL)
  complaint <- java_complaint(settings)
  if (is.null(complaint)) return(NULL)
  at_fault <- settings_at_fault(settings)
  labels <- ifelse(at_fault == "java.parameters", "options(java.parameters)", paste("the variable", at_fault))
  default <- if (is.null(settings$java.parameters)) default_parameters()
  paste0(
    "Java does not start with the options in ", paste(labels, collapse = " and "), ". It says: \"", complaint, "\".",
    if (!is.null(default)) paste0(" Unless options(java.parameters) is set, rJava adds ", default, "."),
    " Correct the options, and restart R."
  )
}

# A named list of the user's settings that a JVM inside R would read. JDK_JAVA_OPTIONS is not among them, because only
# the 'java' program reads it.
java_settings <- function() {
  parameters <- getOption("java.parameters")
  # rJava ignores parameters that are not text, and its older versions put their own default into the option.
  is_chosen <- is.character(parameters) && !identical(parameters, default_parameters())
  variables <- as.list(Sys.getenv(c("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")))
  c(if (is_chosen) list(java.parameters = parameters), Filter(nzchar, variables))
}

# The heap that rJava asks for if options(java.parameters) is not set.
default_parameters <- function() {
  is_older <- isTRUE(tryCatch(utils::packageVersion("rJava") < "1.0.13", error = function(e) FALSE))
  if (is_older) "-Xmx512m" else "-Xmx1g"
}

# The names of the settings to blame. A setting is blamed if Java starts without it. If leaving out one setting is never
# enough, all are blamed.
settings_at_fault <- function(settings) {
  if (length(settings) == 1) return(names(settings))
  starts_without <- vapply(seq_along(settings), function(i) is.null(java_complaint(settings[-i])), NA)
  names(settings)[starts_without | !any(starts_without)]
}

# What Java says if it would not start inside R with these settings, or NULL if it would. On macOS, rJava tells Java to
# ignore the parameters that it does not know. That does not extend to the variables, so they are also tried alone.
java_complaint <- function(settings) {
  parameters <- if (is.null(settings$java.parameters)) default_parameters() else settings$java.parameters
  variables <- settings[names(settings) != "java.parameters"]
  if (!is_macos()) return(try_java(parameters, variables))
  complaint <- try_java(c("-XX:+IgnoreUnrecognizedVMOptions", parameters), variables)
  if (is.null(complaint) && length(variables) > 0) try_java(character(), variables) else complaint
}

# Starts Java once, and returns its complaint or NULL. The parameters are appended to JAVA_TOOL_OPTIONS, so that the JVM
# itself reads them as it would from rJava. The 'java' program accepts more options, such as -server, and would take a
# stray word for a class to run. Java inherits the variables from R, because an option may hold a password, and every
# user of the machine can read a command line.
try_java <- function(parameters, variables) {
  java <- java_commands()[1]
  report <- tempfile()
  quoted <- quote_options(c(parameters, crash_flags(report)))
  former <- set_variables(c(
    JAVA_TOOL_OPTIONS = paste(c(variables$JAVA_TOOL_OPTIONS, quoted), collapse = " "), JDK_JAVA_OPTIONS = "",
    "_JAVA_OPTIONS" = paste0("", variables[["_JAVA_OPTIONS"]])
  ))
  on.exit({
    set_variables(former)
    unlink(report)
  })
  lines <- command_output(java, "-version", timeout = trial_seconds)
  status <- attr(lines, "status")
  # Some options, such as -Xlog:help, end the process without a failure before the JVM has started.
  if (is.null(status) && any(grepl(" version \"", lines, fixed = TRUE, useBytes = TRUE))) return(NULL)
  java_words(c(lines, if (identical(status, 124L)) sprintf("(no start within %d seconds)", trial_seconds)))
}

# Quotes each option for one of Java's variables. rJava passes an option's bytes as they are, whether or not they are
# valid in the locale, so the same bytes are kept here.
quote_options <- function(options) {
  escaped <- gsub("'", "'\"'\"'", options, fixed = TRUE, useBytes = TRUE)
  Encoding(escaped) <- "unknown"
  paste0("'", escaped, "'")
}

# A JVM that crashes would otherwise leave its reports in the user's working directory.
# The trial must run there, because an option may name a file by a relative path.
crash_flags <- function(report) {
  c(paste0("-XX:ErrorFile=", report), "-XX:-DumpReplayDataOnError", "-XX:-CreateCoredumpOnCrash")
}

# The first few lines of Java's output, joined into one. Java's echo of the environment variables is left out, because
# they may hold a password. So is the path of a crash report, which we delete.
java_words <- function(lines) {
  lines <- trimws(sub("^#", "", iconv(lines, "", "", sub = "byte")))
  is_report <- seq_along(lines) %in% outer(grep("^An error report file", lines), 0:1, "+")
  is_noise <- is_report | grepl("^$|Picked up \\w+:|^Error: (Could not create the Java|A fatal exception)", lines)
  paste(utils::head(lines[!is_noise], 4), collapse = "; ")
}
