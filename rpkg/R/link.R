# Chooses how this process reaches the engine.

session <- new.env(parent = emptyenv())

current_link <- function() {
  if (!identical(session$pid, Sys.getpid())) {
    # What a forked child inherits is kept and never used: collecting it would reach into the parent's JVM.
    session$inherited <- list(session$inherited, session$link)
    session$link <- if (is_renjin()) renjin_link() else if (jvm_is_inherited()) worker_link() else rjava_link()
    session$pid <- Sys.getpid()
  }
  session$link
}

is_renjin <- function() identical(R.version$engine, "Renjin")

# A fork copies a running JVM without its threads, and such a copy hangs at its first garbage collection.
jvm_is_inherited <- function() {
  if (!isNamespaceLoaded("rJava") || !rJava::.jniInitialized) return(FALSE)
  threads <- Sys.glob("/proc/self/task/*/comm")
  if (length(threads) > 0) return(!"VM Thread" %in% unlist(lapply(threads, thread_name)))
  !is.null(session$pid) || isNamespaceLoaded("parallel") && asNamespace("parallel")$isChild()
}

thread_name <- function(file) {
  # The thread may have ended since it was listed.
  suppressWarnings(tryCatch(readLines(file), error = function(e) NULL))
}

engine_jar <- function() file.path(getNamespaceInfo("kStatisticsJ", "path"), "java", "kStatisticsJ.jar")

to_bytes <- function(request) serialize(request, NULL, xdr = FALSE, version = 2)

stop_for_java <- function(cause) {
  stop(
    "kStatisticsJ needs Java 17 or later and the R package rJava, but ", cause, ".\n",
    "Install them (on Debian: apt-get install default-jdk r-cran-rjava), run 'R CMD javareconf', and restart R.",
    call. = FALSE
  )
}

renjin_link <- function() {
  port <- do.call("import", list(as.name("org.kstatistics.rbridge.RenjinPort")))$new()
  list(
    start = function(request) unserialize(port$start(serialize(request, NULL, version = 2))),
    poll = function() unserialize(port$poll()),
    put = function(block) port$put(block),
    cancel = function() port$cancel(),
    locate = function(values) NULL
  )
}
