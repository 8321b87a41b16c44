skip_on_os("windows")
local_plain_java()

test_that("good options stay quiet and in this process", {
  found <- first_calls(options(java.parameters = c("-XX:+UseG1GC", "-Xmx8192m", "-Dtext=it's \"a\" $(exit 1)")))
  expect_in_process(found)
  expect_identical(found$output, "")
  # A JVM inside R never reads JDK_JAVA_OPTIONS, and the heap of java.parameters has room for this initial size.
  variables <- c(JAVA_TOOL_OPTIONS = "-Xms1100m", JDK_JAVA_OPTIONS = "-Xno-such-option", "_JAVA_OPTIONS" = "-Da='b c'")
  expect_in_process(first_calls(options(java.parameters = "-Xmx2g"), variables))
})

test_that("no other process is started if there is no option to try, or if Java is running already", {
  forbid <- quote(assignInNamespace("java_commands", function() stop("it looked for Java"), "kStatisticsJ"))
  expect_in_process(eval(bquote(first_calls(.(forbid)))))
  expect_in_process(eval(bquote(first_calls(c(.(forbid), loadNamespace("rJava"))))))
  expect_in_process(eval(bquote(first_calls(c(.(forbid), rJava::.jinit(), options(java.parameters = "-Xmx8gb"))))))
})

test_that("parameters that Java rejects lead to a worker, and one warning that quotes Java", {
  expect_worker(
    first_calls(options(java.parameters = c("-XX:+UseConcMarkSweepGC", "-Xmx8192m"))),
    "in options\\(java.parameters\\)[.].*Unrecognized VM option 'UseConcMarkSweepGC'"
  )
  expect_worker(first_calls(options(java.parameters = "-Xmx8gb")), "parameters.*Invalid maximum heap size: -Xmx8gb")
  # The worker must not take this ceiling either.
  expect_worker(first_calls(options(java.parameters = "-Xmx512")), "java.parameters.*Too small maximum heap")
  expect_worker(first_calls(options(java.parameters = "-Xss512")), "java.parameters.*stack size")
  # The 'java' program accepts the first of these and ends without a failure on the second, but rJava survives neither.
  expect_worker(first_calls(options(java.parameters = "-server")), "Unrecognized option: -server")
  expect_worker(first_calls(options(java.parameters = "-Xlog:help")), "-Xlog Usage")
})

test_that("a JVM that crashes in the trial leaves no report in the working directory", {
  folder <- scratch()
  # These options make the JVM throw an exception as it starts, and abort with a crash report when it does.
  result <- in_new_r(wd = folder, {
    options(java.parameters = c(
      "-XX:+UnlockDiagnosticVMOptions", "-XX:AbortVMOnException=java.lang.ClassNotFoundException",
      "-Djava.system.class.loader=NoSuchClass"
    ))
    list(tryCatch(kStatisticsJ::ff(6, 3), warning = conditionMessage), kStatisticsJ::ff(6, 3))
  })$value
  expect_match(result[[1]], "A fatal error has been detected")
  expect_identical(result[[2]], 120)
  expect_length(list.files(folder), 0)
})

test_that("the warning names the settings that are at fault, and echoes no other", {
  expect_worker(
    first_calls(env = c(JAVA_TOOL_OPTIONS = "-Xms1100m")),
    "in the variable JAVA_TOOL_OPTIONS[.].*Initial heap size.*rJava adds -Xmx"
  )
  variables <- c(JAVA_TOOL_OPTIONS = "-Dpassword=secret", "_JAVA_OPTIONS" = "-Xno-such-option")
  found <- first_calls(options(java.parameters = "-Xmx1g"), variables)
  expect_worker(found, "in the variable _JAVA_OPTIONS[.].*-Xno-such-option")
  expect_no_match(found$warnings, "secret")
  expect_worker(
    first_calls(options(java.parameters = "-XX:+UseG1GC"), c(JAVA_TOOL_OPTIONS = "-XX:+UseSerialGC")),
    "in options\\(java.parameters\\) and the variable JAVA_TOOL_OPTIONS[.].*Multiple garbage collectors"
  )
})

test_that("an option may hold a byte that is not valid in the locale", {
  utf8 <- c(LC_ALL = "C.UTF-8")
  expect_in_process(first_calls(options(java.parameters = c("-Da=caf\xe9's", "-Xss4m")), utf8))
  in_variable <- in_new_r(env = utf8, {
    Sys.setenv(JAVA_TOOL_OPTIONS = "-Da=caf\xe9")
    c(kStatisticsJ::ff(6, 3), nrow(showConnections()))
  })
  expect_identical(in_variable$value, c(120, 0))
  expect_worker(first_calls(options(java.parameters = c("-Da=caf\xe9", "-Xmx8gb")), utf8), "Invalid maximum heap size")
})

test_that("a password in Java's options is on no command line", {
  skip_on_os("mac")
  # The stand-in for Java records the command lines of itself and of the processes between it and R.
  folder <- scratch()
  spy <- file.path(folder, "java")
  writeLines(con = spy, c(
    "#!/bin/sh",
    "cd \"$SPY\"; echo \"$JAVA_TOOL_OPTIONS $_JAVA_OPTIONS\" >>variables",
    "p=$$; while [ $p != \"$R_PID\" ]; do echo \"$(xargs -0 </proc/$p/cmdline)\" >>commands",
    "p=$(sed -n 's/^PPid:\\s*//p' /proc/$p/status); done",
    "exec java \"$@\""
  ))
  Sys.chmod(spy)
  variables <- c(SPY = folder, JAVA_TOOL_OPTIONS = "-Da=secret1", "_JAVA_OPTIONS" = "-Dc=secret3")
  found <- first_calls(env = variables, {
    options(java.parameters = "-Db=secret2")
    Sys.setenv(R_PID = Sys.getpid())
    assignInNamespace("java_commands", function() file.path(Sys.getenv("SPY"), "java"), "kStatisticsJ")
  })
  expect_in_process(found)
  expect_true(found$settings_stay)
  expect_match(readLines(file.path(folder, "variables")), "secret1.*secret2.*secret3")
  commands <- paste(readLines(file.path(folder, "commands")), collapse = "\n")
  expect_match(commands, "-version")
  expect_no_match(commands, "secret")
})

test_that("a stack too small for any call leads to a worker without a warning", {
  skip_on_os("mac")
  expect_worker(first_calls(options(java.parameters = "-Xss128k")))
})

test_that("the warning comes once even if it is caught, and forked children do not repeat it", {
  result <- in_new_r({
    options(java.parameters = "-Xmx8gb", warn = 2)
    first <- tryCatch(kStatisticsJ::ff(6, 3), error = conditionMessage)
    list(first, kStatisticsJ::ff(6, 3), parallel::mclapply(1:2, kStatisticsJ::ff, n = 6, mc.cores = 2))
  })$value
  expect_match(result[[1]], "Invalid maximum heap size")
  expect_identical(result[-1], list(120, list(6, 30)))
})

test_that("a worker serves where rJava fails, or where its Java is too old", {
  found <- first_calls(assignInNamespace(".jinit", function(...) stop("libjvm.so: cannot open it"), "rJava"))
  expect_worker(found, "libjvm.so: cannot open it.*javareconf")
  found <- first_calls({
    rJava::.jinit()
    rJava::.jcall("java/lang/System", "S", "setProperty", "java.specification.version", "1.8")
    invisible()
  })
  expect_worker(found, "R is using Java 1.8.*javareconf", has_jvm = TRUE)
})

test_that("where no Java can run, an error names the cause", {
  without_rjava <- function(commands) {
    eval(bquote(first_calls({
      assignInNamespace(".jinit", function(...) stop("libjvm.so: cannot open it"), "rJava")
      assignInNamespace("java_commands", function() .(commands), "kStatisticsJ")
    })))
  }
  expect_match(without_rjava(character())$values, "needs Java 17 or later.*no command 'java'.*apt-get install.*libjvm")
  old_java <- file.path(scratch(), "java")
  writeLines(c("#!/bin/sh", "echo java.lang.UnsupportedClassVersionError >&2", "exit 1"), old_java)
  Sys.chmod(old_java)
  expect_match(without_rjava(old_java)$values, "needs Java 17 or later.*is older.*apt-get install")
  expect_worker(without_rjava(c(old_java, unname(Sys.which("java")))), "libjvm")
})

test_that("an engine of another version in the running JVM is not used", {
  # The stand-in has the name of the engine's entry class, and answers no call.
  folder <- scratch()
  writeLines("package org.kstatistics.rbridge; public class RJavaPort {}", file.path(folder, "RJavaPort.java"))
  run("javac", c("--release", "17", "-d", ".", "RJavaPort.java"), wd = folder)
  run("jar", c("--create", "--file", "old.jar", "org"), wd = folder)
  found <- first_calls(env = c(LIB = copied_library(), OLD = file.path(folder, "old.jar")), {
    jar <- file.path(Sys.getenv("LIB"), "kStatisticsJ", "java", "kStatisticsJ.jar")
    new_jar <- paste0(jar, ".new")
    file.rename(jar, new_jar)
    file.copy(Sys.getenv("OLD"), jar)
    # Versions up to 1.2.0 load their engine in this way. The upgrade then puts a new file at the same path.
    rJava::.jinit()
    rJava::.jaddClassPath(jar)
    old_port <- rJava::.jnew("org/kstatistics/rbridge/RJavaPort")
    file.rename(new_jar, jar)
    library(kStatisticsJ, lib.loc = Sys.getenv("LIB"))
  })
  expect_in_process(found)
})

test_that("an engine of another version on disk is not used by the R code that is loaded", {
  result <- in_new_r(env = c(LIB = copied_library()), {
    library(kStatisticsJ, lib.loc = Sys.getenv("LIB"))
    ff(6, 3)
    description <- file.path(Sys.getenv("LIB"), "kStatisticsJ", "DESCRIPTION")
    writeLines(sub("^Version:.*", "Version: 99.0", readLines(description)), description)
    attempt <- function() tryCatch(ff(6, 3), error = conditionMessage)
    list(attempt(), parallel::mccollect(parallel::mcparallel(attempt()))[[1]])
  })$value
  expect_identical(result[[1]], 120)
  expect_match(result[[2]], "99.0 was installed after this session loaded.*Restart R")
})
