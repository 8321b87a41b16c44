# What to tell the user when the engine cannot be reached.

# If 'configure' is not run, the engine is not built, and R CMD INSTALL does not notice. It does load the package as a
# test, so this check makes such an installation fail.
.onLoad <- function(libname, pkgname) {
  if (identical(Sys.getenv("R_INSTALL_PKG"), "kStatisticsJ")) engine_jar()
}

# The namespace of this code. It is not looked up by name, because a user may keep a function after unloading the
# package.
own_namespace <- function() environment(own_namespace)

jar_path <- function() file.path(getNamespaceInfo(own_namespace(), "path"), "java", "kStatisticsJ.jar")

engine_jar <- function() {
  jar <- jar_path()
  if (!file.exists(jar)) {
    refuse("The engine of kStatisticsJ is missing: there is no ", jar, ".\nInstall the tarball from 'make dist'.")
  }
  if (!can_read(jar)) refuse("The engine of kStatisticsJ cannot be read: check the permissions of ", jar)
  # Another R process may have replaced the package on disk, and its engine would not match the R code that is loaded.
  installed <- read.dcf(file.path(dirname(dirname(jar)), "DESCRIPTION"), "Version")[1]
  loaded <- getNamespaceVersion(own_namespace())[[1]]
  if (installed != loaded) {
    refuse("kStatisticsJ ", installed, " was installed after this session loaded version ", loaded, ". Restart R.")
  }
  jar
}

# The file is opened to find out, because on Windows file.access can be wrong about a file on a network drive.
can_read <- function(file) suppressWarnings(tryCatch(is.raw(readBin(file, "raw")), error = function(e) FALSE))

stop_for_unopened_jar <- function() {
  refuse(
    "Java cannot open the engine of kStatisticsJ, ", jar_path(), ".\n",
    "If that path has characters other than ASCII letters, digits and '/._- ', install into another library. ",
    "Otherwise the file is damaged: install the package again. Then restart R."
  )
}

# Explains why no worker could be started. 'log' is what the last attempt printed, or NULL if no Java was found.
stop_for_launch <- function(log) {
  if (is.null(log)) stop_for_java("there is no command 'java'")
  if (grepl("UnsupportedClassVersion", log)) stop_for_java("the Java that was found is older")
  if (grepl("load(ing)? main class", log)) stop_for_unopened_jar()
  if (is_about_threads(log)) refuse("kStatisticsJ cannot start Java, which says: \"", log, "\". ", thread_advice())
  caps <- memory_caps()
  if (length(caps) == 0) refuse("kStatisticsJ cannot start Java, which says: \"", log, "\".")
  needed <- (worker_overhead(caps) + 200) * 2^20
  refuse(
    "kStatisticsJ cannot start Java under the cap on memory (", caps_text(caps), "). Java says: \"", log, "\". ",
    "It needs about ", caps_text(needed), "."
  )
}

stop_for_java <- function(cause) {
  refuse(
    "kStatisticsJ needs Java 17 or later and the R package rJava, but ", cause, ".\n",
    "Install them (on Debian: apt-get install default-jdk r-cran-rjava), run 'R CMD javareconf', and restart R."
  )
}

# The message for a JVM that has run short, given its own words, and the megabytes of its heap if it has reported them.
# How much memory the call needed is unknown, so the advice is twice the present heap, and at least 4 GB.
shortage_message <- function(words, heap = NULL) {
  if (is_about_threads(words)) return(paste("Java cannot start enough threads.", thread_advice()))
  size <- if (!is.null(heap)) sprintf(": its heap has %.0f MB", heap)
  if (is.null(heap)) heap <- expected_heap()
  gigabytes <- max(4, ceiling(2 * heap / 1024), na.rm = TRUE)
  paste0("Java ran out of memory", size, ". Ask for less, or ", heap_advice(sprintf("-Xmx%.0fg", gigabytes)))
}

# Java reports a thread that it is refused as a lack of memory. Under a cap on memory, that is the likelier cause,
# unless threads are known to be scarce.
is_about_threads <- function(words) {
  if (!grepl("native thread|pthread_create|Cannot fork|fork: ", words)) return(FALSE)
  is_renjin() || length(memory_caps()) == 0 || lacks_threads()
}

thread_advice <- function() {
  cap <- if (!is_renjin()) sprintf(" (ulimit -u %.0f)", thread_cap())
  paste0("End some of your other processes, or raise the cap on processes and threads", cap, ".")
}
