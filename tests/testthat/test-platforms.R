# Windows and macOS are imitated on Linux, by replacing the functions of platform.R.
skip_if_not(Sys.info()[["sysname"]] == "Linux")
local_plain_java()

imitation <- function(platform) {
  bquote(for (name in c("is_linux", "is_macos", "is_windows")) {
    assignInNamespace(name, as.function(list(name == .(paste0("is_", platform)))), "kStatisticsJ")
  })
}

first_calls_on <- function(platform, setup, ...) {
  eval(bquote(first_calls(c(.(imitation(platform)), .(substitute(setup))), ...)))
}

test_that("only platform.R asks which platform this is", {
  files <- list.files(file.path(checkout, "rpkg", "R"), full.names = TRUE)
  asks <- function(file) any(grepl("Sys[.]info|OS[.]type|R[.]version", readLines(file)))
  expect_identical(basename(Filter(asks, files)), "platform.R")
})

test_that("on Windows, neither parallel's isChild nor file.access is relied on", {
  expect_in_process(first_calls_on("windows", {
    rJava::.jinit()
    suppressMessages(trace("isChild", quote(stop("no such function")), where = asNamespace("parallel"), print = FALSE))
    suppressMessages(trace(file.access, quote(names <- "no such file"), print = FALSE))
  }))
})

test_that("on Windows, a long call processes the events that carry Ctrl-C", {
  result <- eval(bquote(in_new_r({
    .(imitation("windows"))
    press <- quote(signalCondition(structure(list(), class = c("interrupt", "condition"))))
    trace("process.events", press, where = asNamespace("utils"), print = FALSE)
    list(tryCatch(length(kStatisticsJ::intPart(50)), interrupt = function(e) "stopped"), kStatisticsJ::ff(6, 3))
  })))
  expect_identical(result$value, list("stopped", 120))
})

test_that("on Windows, the advice names no command that is missing there", {
  failed <- first_calls_on("windows", assignInNamespace(".jinit", function(...) stop("no jvm.dll"), "rJava"))
  too_old <- first_calls_on("windows", {
    rJava::.jinit()
    rJava::.jcall("java/lang/System", "S", "setProperty", "java.specification.version", "1.8")
  })
  expect_match(failed$values, "no jvm.dll.*set JAVA_HOME")
  expect_match(too_old$values, "Java 1.8.*set JAVA_HOME")
  expect_no_match(c(failed$values, too_old$values), "javareconf")
})

test_that("on macOS, the trial ignores the unknown options that rJava ignores, and no others", {
  # With this variable, rJava starts Java on Linux as it does on macOS: it tells Java to ignore unknown parameters.
  lenient <- c(RJAVA_JVM_STACK_WORKAROUND = "0")
  unknown <- c("-XX:+NoSuchOption", "-Xno-such-option")
  expect_in_process(eval(bquote(first_calls_on("macos", options(java.parameters = .(unknown)), lenient))))
  expect_worker(first_calls_on("macos", options(java.parameters = "-Xmx8gb"), lenient), "Invalid maximum heap size")
  found <- first_calls_on("macos", NULL, c(lenient, JAVA_TOOL_OPTIONS = unknown[1]))
  expect_worker(found, "the variable JAVA_TOOL_OPTIONS.*NoSuchOption")
})

test_that("on macOS, the first Java to be tried is the one that rJava would take", {
  homes <- c(system = scratch(), chosen = scratch())
  commands <- file.path(homes, "bin", "java")
  for (command in commands) {
    dir.create(dirname(command))
    file.create(command)
    Sys.chmod(command)
  }
  first_java <- function(java_home) {
    eval(bquote(in_new_r({
      .(imitation("macos"))
      Sys.setenv(JAVA_HOME = .(java_home))
      system_java <- function(command, ...) if (command == "/usr/libexec/java_home") .(homes[["system"]])
      assignInNamespace("command_output", system_java, "kStatisticsJ")
      kStatisticsJ:::java_commands()[1]
    })))$value
  }
  found <- c(first_java(""), first_java(file.path(scratch(), "missing")), first_java(homes[["chosen"]]))
  expect_identical(found, normalizePath(commands[c(1, 1, 2)]))
})
