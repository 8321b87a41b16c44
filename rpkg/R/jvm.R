# Starts the JVM inside this R process, or joins the one that is running. All packages share that JVM.

# rJava has .jvmState() from version 1.0-7 on.
jvm_is_running <- function() {
  if (!isNamespaceLoaded("rJava")) return(FALSE)
  has_state <- exists(".jvmState", asNamespace("rJava"), inherits = FALSE)
  if (has_state) getExportedValue("rJava", ".jvmState")()$initialized else rJava::.jniInitialized
}

# A fork copies a running JVM without its threads, and such a copy hangs at its first garbage collection. Windows cannot
# fork, and its package parallel has no function isChild.
jvm_is_inherited <- function() {
  if (is_windows() || !jvm_is_running()) return(FALSE)
  threads <- proc_lines("self/task/*/comm")
  if (length(threads) > 0) return(!"VM Thread" %in% threads)
  !is.null(session$pid) || isNamespaceLoaded("parallel") && asNamespace("parallel")$isChild()
}

# A JVM ends the process if, as it starts, it finds no working directory or is refused a thread. One that is running
# already cannot load the engine without a working directory.
process_hinders_java <- function() !is_windows() && (is.null(getwd()) || !jvm_is_running() && lacks_threads())

java_property <- function(name) rJava::.jcall("java/lang/System", "S", "getProperty", name)

# Returns NULL if this process now has a JVM that can run the engine, and otherwise a message that says why it has none.
# We pass no option of our own to rJava, so the JVM is the one that any other package would have started.
start_java <- function() {
  rejection <- if (!jvm_is_running()) rejected_options()
  if (!is.null(rejection)) return(rejection)
  version <- tryCatch(error = identity, {
    if (jvm_is_running()) rJava::.jclear() else rJava::.jinit()
    session$java_home <- java_property("java.home")
    java_property("java.specification.version")
  })
  if (inherits(version, "error")) return(rjava_failure(version))
  if (numeric_version(version) >= "17") return(NULL)
  paste0("R is using Java ", version, ". To use Java 17 or later, ", how_to_choose_java())
}

rjava_failure <- function(error) {
  paste0(
    "rJava cannot use Java. It says: \"", java_words(strsplit(conditionMessage(error), "\n")[[1]]), "\". ",
    "Check options(java.parameters), or ", how_to_choose_java()
  )
}

# Windows has no 'R CMD javareconf'. There rJava looks for its Java each time that it is loaded.
how_to_choose_java <- function() {
  paste0("set JAVA_HOME to Java's folder, ", if (!is_windows()) "run 'R CMD javareconf', ", "and restart R.")
}

# Evaluates an expression, and then undoes two side effects: the R options that loading rJava adds, and the change of
# locale that starting a JVM makes.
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

# A starting JVM sets the locale from the environment variables, including categories of glibc that R cannot restore. So
# the variables are first set to R's present locale. Returns their former values.
pin_locale <- function() {
  settings <- grep("^LC_[A-Z]+=", strsplit(Sys.getlocale(), ";")[[1]], value = TRUE)
  values <- if (identical(Sys.getlocale(), "C")) c(LC_ALL = "C") else c(LC_ALL = NA)
  values[sub("=.*", "", settings)] <- sub(".*=", "", settings)
  set_variables(values)
}

# Sets environment variables, or unsets those whose value is NA. Returns their former values in the same form.
set_variables <- function(values) {
  former <- Sys.getenv(names(values), NA, names = TRUE)
  Sys.unsetenv(names(values))
  if (!all(is.na(values))) do.call(Sys.setenv, as.list(values[!is.na(values)]))
  former
}
