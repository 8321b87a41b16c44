# Starts the JVM of this process, which all packages share, or joins it.

start_java <- function() {
  jar <- engine_jar()
  if (jvm_is_running()) rJava::.jclear() else tryCatch(launch_jvm(), error = stop_for_launch)
  property <- function(name) rJava::.jcall("java/lang/System", "S", "getProperty", name)
  version <- property("java.specification.version")
  if (numeric_version(version) < "17") stop_for_java(paste("R is using Java", version))
  session$java_home <- property("java.home")
  rJava::.jaddClassPath(jar)
  withCallingHandlers(rJava::.jnew("org/kstatistics/rbridge/RJavaPort"), error = function(e) {
    rJava::.jclear()
    if (grepl("ClassNotFound|NoClassDefFound|ClassFormat", conditionMessage(e))) stop_for_unopened_jar()
  })
}

# The heap is left to the user and to rJava. Before 1.0-13, rJava puts its default into the option as it loads. Later
# versions apply it only if given no parameter at all, so the stack must then stay as it is too.
launch_jvm <- function() {
  loadNamespace("rJava")
  chosen <- getOption("java.parameters")
  if (is.null(chosen)) rJava::.jinit() else rJava::.jinit(parameters = with_whole_stack(chosen))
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
