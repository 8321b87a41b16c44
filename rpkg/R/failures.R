# What to tell the user when the engine cannot be reached.

# R CMD INSTALL goes on without a word if 'configure' is not run. It does load the package, to test it.
.onLoad <- function(libname, pkgname) {
  if (identical(Sys.getenv("R_INSTALL_PKG"), "kStatisticsJ")) engine_jar()
}

jar_path <- function() file.path(getNamespaceInfo("kStatisticsJ", "path"), "java", "kStatisticsJ.jar")

engine_jar <- function() {
  jar <- jar_path()
  if (!file.exists(jar)) {
    refuse("The engine of kStatisticsJ is missing: there is no ", jar, ".\n", "Install the tarball of 'make dist'.")
  }
  if (file.access(jar, 4) != 0) refuse("The engine of kStatisticsJ cannot be read: check the permissions of ", jar)
  jar
}

stop_for_unopened_jar <- function() {
  refuse(
    "Java cannot open the engine of kStatisticsJ, ", jar_path(), ".\n",
    "If that path has other characters than ASCII letters, digits and '/._- ', use another library. ",
    "Otherwise the file is damaged: install the package again. Then restart R."
  )
}

stop_for_launch <- function(error) stop_for_java(paste0("Java does not start (", conditionMessage(error), ")"))

stop_for_java <- function(cause) {
  refuse(
    "kStatisticsJ needs Java 17 or later and the R package rJava, but ", cause, ".\n",
    "Install them (on Debian: apt-get install default-jdk r-cran-rjava), run 'R CMD javareconf', and restart R."
  )
}

stop_for_memory <- function() {
  refuse(
    "Java ran out of memory. Ask for less, or restart R and run options(java.parameters = \"-Xmx4g\") ",
    "before any package starts Java"
  )
}
