library(kStatisticsJ)

checkout <- normalizePath(file.path("..", ".."))
source(file.path(checkout, "tests", "conformance", "corpus.R"), local = TRUE)

# Many machines set options for Java in these variables. The tests choose their own heaps, stacks and garbage
# collectors, so those options are removed. The others stay, because Maven may need them, as for a proxy.
java_variable_names <- c("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
local({
  chosen_here <- "(^|\\s)-(Xm[nsx]|Xss|XX:[+-]Use\\w+GC\\b|XX:\\w*(RAM|HeapSize|StackSize)|Dkstatistics[.])\\S*"
  kept <- trimws(gsub(chosen_here, "", Sys.getenv(java_variable_names), perl = TRUE))
  withr::local_envvar(replace(kept, !nzchar(kept), NA), .local_envir = teardown_env())
})

# Without this, lubridate asks the system for its time zone, and warns on a machine that cannot tell.
withr::local_envvar(TZ = "UTC", .local_envir = teardown_env())

# How long a test waits for something that should happen. Only a hang reaches this limit, even on a busy machine.
patience_seconds <- 900

scratch <- function() {
  folder <- tempfile("test")
  dir.create(folder)
  folder
}

# Runs a command to its end, and fails with its output unless it succeeds. Returns the output, without the lines in
# which Java echoes its variables.
run <- function(command, arguments, env = character(), wd = NULL, seconds = patience_seconds) {
  result <- processx::run(
    command, arguments,
    wd = wd, env = if (length(env) > 0) c("current", env), timeout = seconds, error_on_status = FALSE,
    stderr_to_stdout = TRUE, cleanup_tree = TRUE
  )
  if (!identical(result$status, 0L)) stop(command, if (result$timeout) " hung:\n" else " failed:\n", result$stdout)
  gsub("(?m)^(NOTE: )?Picked up \\w+: .*\\n", "", result$stdout, perl = TRUE)
}

as_script <- function(code) {
  file <- tempfile(fileext = ".R")
  writeLines(deparse(code, control = c("keepInteger", "keepNA", "digits17")), file)
  file
}

# Evaluates the code in a fresh R process, and returns its value and all that the process wrote. 'ulimit' gives the
# process a limit, such as "-v 2000000".
in_new_r <- function(code, ..., ulimit = NULL) {
  saved <- tempfile()
  command <- c(file.path(R.home("bin"), "Rscript"), as_script(bquote({
    options(java.parameters = NULL) # The user's .Rprofile may have set it.
    saveRDS(.(substitute(code)), .(saved))
  })))
  # OpenBLAS would reserve memory for a thread on each processor, which counts against the limit.
  limited <- paste("ulimit", ulimit, "&& OPENBLAS_NUM_THREADS=1 exec \"$0\" \"$1\"")
  if (!is.null(ulimit)) command <- c("sh", "-c", limited, command)
  output <- run(command[1], command[-1], ...)
  list(value = readRDS(saved), output = output)
}

# The workers of an R process and of its forked children, whose working directories are all in that process's tempdir().
running_workers <- function() {
  is_worker <- function(process) {
    "org.kstatistics.rbridge.Worker" %in% ps::ps_cmdline(process) &&
      startsWith(ps::ps_cwd(process), normalizePath(tempdir()))
  }
  Filter(function(process) tryCatch(is_worker(process), error = function(e) FALSE), ps::ps()$ps_handle)
}

# The coefficients of t^0, t^1, ... in the product of two series, up to the length of the first.
series_product <- function(a, b) vapply(seq_along(a), function(k) sum(a[1:k] * b[k:1]), 0)

# The derivatives of orders 1, 2, ... of f(g(t)) at 0, given those of f and of g.
compose_derivatives <- function(f, g) {
  inner <- c(0, g / factorial(seq_along(g)))
  power <- c(1, 0 * g)
  total <- 0
  for (k in seq_along(f)) {
    power <- series_product(power, inner)
    total <- total + f[k] / factorial(k) * power
  }
  total[-1] * factorial(seq_along(g))
}

indexed <- function(name, values) setNames(as.list(values), sprintf("%s[%d]", name, seq_along(values)))
