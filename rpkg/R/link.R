# Chooses how this process reaches the engine.

session <- new.env(parent = emptyenv())

current_link <- function() {
  if (!identical(session$pid, Sys.getpid())) enter_process()
  if (session$jvm_is_inherited || !session$java_is_in_reach()) return(session$worker)
  if (is.null(session$link)) session$link <- if (is_renjin()) renjin_link() else rjava_link()
  session$link
}

enter_process <- function() {
  # What a forked child inherits is kept and never used: collecting it would reach into the parent's JVM.
  session$inherited <- list(session$inherited, session$link, session$worker)
  session$jvm_is_inherited <- !is_renjin() && jvm_is_inherited()
  session$java_is_in_reach <- if (java_sees_short_stack()) stack_gauge() else function() TRUE
  session$link <- NULL
  session$worker <- worker_link()
  session$pid <- Sys.getpid()
}

is_renjin <- function() identical(R.version$engine, "Renjin")

# rJava has .jvmState() from version 1.0-7 on.
jvm_is_running <- function() {
  if (!isNamespaceLoaded("rJava")) return(FALSE)
  has_state <- exists(".jvmState", asNamespace("rJava"), inherits = FALSE)
  if (has_state) getExportedValue("rJava", ".jvmState")()$initialized else rJava::.jniInitialized
}

# A fork copies a running JVM without its threads, and such a copy hangs at its first garbage collection.
jvm_is_inherited <- function() {
  if (!jvm_is_running()) return(FALSE)
  threads <- Sys.glob("/proc/self/task/*/comm")
  if (length(threads) > 0) return(!"VM Thread" %in% unlist(lapply(threads, thread_name)))
  !is.null(session$pid) || isNamespaceLoaded("parallel") && asNamespace("parallel")$isChild()
}

thread_name <- function(file) {
  # The thread may have ended since it was listed.
  suppressWarnings(tryCatch(readLines(file), error = function(e) NULL))
}

to_bytes <- function(request) serialize(request, NULL, xdr = FALSE, version = 2)

# For Renjin only, whose 'import' GNU R's checks must not see.
java_class <- function(name) do.call("import", list(as.name(name)))

renjin_link <- function() {
  port <- java_class("org.kstatistics.rbridge.RenjinPort")$new()
  list(
    start = function(request) unserialize(port$start(serialize(request, NULL, version = 2))),
    poll = function() unserialize(port$poll()),
    put = function(block) port$put(block),
    cancel = function() port$cancel(),
    locate = function(values) NULL
  )
}
