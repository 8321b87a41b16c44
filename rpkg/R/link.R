# Chooses the link by which this process reaches the engine: rJava, Renjin, or pipes to a worker JVM in another process.

session <- new.env(parent = emptyenv())

current_link <- function() {
  if (!identical(session$pid, Sys.getpid())) enter_process()
  if (session$needs_worker || !session$java_is_in_reach()) return(session$worker)
  if (is.null(session$link)) session$link <- if (is_renjin()) renjin_link() else open_link()
  session$link
}

# Runs at the first call in each process, and so again in each forked child.
enter_process <- function() {
  # A forked child keeps the links that it inherits, but never uses them. If they were garbage collected, their
  # finalizers would call into the copy of the parent's JVM.
  session$inherited <- list(session$inherited, session$link, session$worker)
  session$java_is_in_reach <- if (java_sees_short_stack()) stack_gauge() else function() TRUE
  session$link <- NULL
  session$worker <- worker_link()
  # A forked child also needs a worker if its parent did, and does not repeat the parent's warning.
  session$needs_worker <- !is_renjin() && (isTRUE(session$needs_worker) || jvm_is_inherited())
  # Under a cap on memory, R and a JVM inside it would share one allowance, and a JVM that is denied memory ends its
  # process.
  if (!session$needs_worker && !is_renjin() && length(memory_caps()) > 0) replace_jvm()
  session$pid <- Sys.getpid()
}

# Lets the worker take the place of the JVM inside R, with that JVM's heap and limits, and returns the worker's link.
# There is no warning, because none of the user's Java settings is at fault.
replace_jvm <- function() {
  session$jvm_options <- if (jvm_is_running() && session$java_is_in_reach()) running_options() else intended_limits()
  session$needs_worker <- TRUE
  session$worker
}

# Returns the link through rJava if Java can run in this process, and otherwise the worker's link.
open_link <- function() {
  jar <- engine_jar()
  if (process_hinders_java()) return(replace_jvm())
  obstacle <- keeping_settings(start_java())
  if (!is.null(obstacle)) return(bypass_obstacle(obstacle))
  link <- rjava_link(jar)
  if (is.null(link)) replace_jvm() else link
}

# Returns the worker's link, with a warning about what keeps Java from running inside R. The warning is raised last, so
# that later calls use the worker even if a handler catches it and abandons this call.
bypass_obstacle <- function(obstacle) {
  if (is_windows()) refuse(obstacle)
  withCallingHandlers(session$worker$open(), error = function(e) refuse(conditionMessage(e), "\n", obstacle))
  session$needs_worker <- TRUE
  warning(obstacle, " Until then, kStatisticsJ runs Java in a separate process, with the same results.", call. = FALSE)
  session$worker
}

# An open link keeps the engine's classes in memory, and its jar open, which on Windows prevents an upgrade.
.onUnload <- function(libpath) {
  if (!identical(session$pid, Sys.getpid())) return()
  session$worker$close()
  if (!is.null(session$link) && session$java_is_in_reach()) session$link$close()
  session$link <- NULL
}

to_bytes <- function(request) serialize(request, NULL, xdr = FALSE, version = 2)
