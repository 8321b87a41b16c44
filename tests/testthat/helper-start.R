# Any option in these variables changes how Java is started, so the tests of that begin without them.
local_plain_java <- function(frame = parent.frame()) {
  withr::local_envvar(setNames(rep(NA, 3), java_variable_names), .local_envir = frame)
}

# Makes three calls in a fresh R process after the setup, and reports how they were answered.
first_calls <- function(setup = NULL, env = character(), ulimit = NULL, wd = NULL) {
  result <- eval(bquote(in_new_r(env = env, ulimit = ulimit, wd = wd, {
    .(substitute(setup))
    settings <- function() list(getOption("java.parameters"), Sys.getenv())
    has_jvm <- function() isNamespaceLoaded("rJava") && rJava::.jniInitialized
    before <- settings()
    warnings <- character()
    note <- function(w) {
      warnings <<- c(warnings, conditionMessage(w))
      invokeRestart("muffleWarning")
    }
    values <- tryCatch(error = conditionMessage, withCallingHandlers(warning = note, {
      c(kStatisticsJ::nKS(2, 1:5), kStatisticsJ::nKS(2, 1:23999), length(kStatisticsJ::mkmSet(rep(1, 8))))
    }))
    list(
      values = values, warnings = warnings, has_jvm = has_jvm(), has_worker = nrow(showConnections()) > 0,
      settings_stay = identical(settings(), before)
    )
  })))
  c(result$value, list(output = result$output))
}

right_values <- c(2.5, 23999 * 24000 / 12, 4140)

expect_worker <- function(found, warning = NULL, has_jvm = FALSE) {
  expect_identical(found$values, right_values)
  expect_identical(found[c("has_jvm", "has_worker")], list(has_jvm = has_jvm, has_worker = TRUE))
  expect_true(found$settings_stay)
  expect_identical(found$output, "")
  expect_length(found$warnings, length(warning))
  if (!is.null(warning)) expect_match(found$warnings, warning)
}

expect_in_process <- function(found) {
  expect_identical(found$values, right_values)
  expect_identical(found[c("has_jvm", "has_worker")], list(has_jvm = TRUE, has_worker = FALSE))
  expect_length(found$warnings, 0)
}

# A library with a copy of the package, which a test may alter. 'name' is the name of its folder.
copied_library <- function(name = "library") {
  lib <- paste0(scratch(), "/", name)
  dir.create(lib)
  file.copy(find.package("kStatisticsJ"), lib, recursive = TRUE)
  lib
}
