test_that("large data and results pass through another package's 128 MB heap", {
  result <- in_new_r({
    rJava::.jinit(parameters = "-Xmx128m")
    library(kStatisticsJ)
    c(nKS(4, rep(c(1, numeric(999)), 50000)), length(mkmSet(rep(1, 11))))
  })
  # k4 of zeros and ones, from their central moments.
  n <- 5e7
  m2 <- 0.001 * 0.999
  k4 <- n^2 * ((n + 1) * m2 * (1 - 3 * m2) - 3 * (n - 1) * m2^2) / ((n - 1) * (n - 2) * (n - 3))
  expect_equal(result$value[1], k4, tolerance = 1e-14)
  expect_identical(result$value[2], 678570)
})

test_that("running out of memory says what to do, and the next call works", {
  result <- in_new_r({
    options(java.parameters = "-Xmx24m", kStatisticsJ.maxEntries = Inf)
    library(kStatisticsJ)
    attempt <- function(call) tryCatch(length(call), error = conditionMessage)
    # The distinct entries of this tensor alone take 35 MB, whichever route computes them.
    list(attempt(countP(rep(1, 5e6))), attempt(kTensor(matrix(runif(1000), 10), 4)), ff(6, 3))
  })$value
  expect_match(unlist(result[1:2]), "out of memory.*-Xmx")
  expect_identical(result[[3]], 120)
})

test_that("a JVM that runs short is advised twice its heap and at least 4 GB, unless it lacks threads", {
  message_for <- function(error, heap) kStatisticsJ:::error_message(list(error = error, heap = heap))
  full <- "java.lang.OutOfMemoryError: Java heap space"
  expect_match(message_for(full, 24), "^Java ran out of memory: its heap has 24 MB[.] Ask for less, or .*-Xmx4g")
  expect_match(message_for(full, 3000), "-Xmx6g")
  expect_match(message_for("java.lang.OutOfMemoryError: unable to create native thread", 24), "enough threads")
})

test_that("Java starts at the first call, prints nothing, and changes no setting", {
  result <- in_new_r(env = c(LC_ALL = "C.UTF-8"), {
    set.seed(1)
    Sys.setlocale("LC_COLLATE", "C")
    state <- function() list(options(), Sys.getlocale(), .Random.seed, Sys.getenv(c("LC_ALL", "LC_NAME"), NA))
    before <- state()
    library(kStatisticsJ)
    lazy <- !isNamespaceLoaded("rJava")
    nKS(4, 1:1e5)
    list(lazy, before, state())
  })
  expect_identical(result$output, "")
  expect_true(result$value[[1]])
  expect_identical(result$value[[3]], result$value[[2]])
})

test_that("the JVM has exactly the flags that rJava or the user would give it", {
  flags_after <- function(setup, start) {
    eval(bquote(in_new_r({
      .(setup)
      .(start)
      management <- "Ljava/lang/management/RuntimeMXBean;"
      jvm <- rJava::.jcall("java/lang/management/ManagementFactory", management, "getRuntimeMXBean")
      rJava::.jstrVal(rJava::.jcall(jvm, "Ljava/util/List;", "getInputArguments"))
    })))$value
  }
  # From 1.0-13 on, rJava leaves the option unset.
  unset <- quote(c(loadNamespace("rJava"), options(java.parameters = NULL)))
  for (setup in list(NULL, unset, quote(options(java.parameters = "-Xmx512m")))) {
    expect_identical(flags_after(setup, quote(kStatisticsJ::ff(6, 3))), flags_after(setup, quote(rJava::.jinit())))
  }
})

test_that("a jar that is missing or damaged, or that Java cannot reach, gets a plain message, in a worker too", {
  messages <- function(folder, spoil, env = character()) {
    lib <- copied_library(folder)
    spoil(file.path(lib, "kStatisticsJ", "java", "kStatisticsJ.jar"))
    in_new_r(env = c(LIB = lib, env), {
      library(kStatisticsJ, lib.loc = Sys.getenv("LIB"))
      rJava::.jinit()
      attempt <- function(i) tryCatch(ff(6, 3), error = function(e) iconv(conditionMessage(e), "", "ASCII", "?"))
      c(attempt(), parallel::mclapply(1:2, attempt, mc.cores = 2)[[1]])
    })$value
  }
  expect_match(messages("lib", unlink), "engine of kStatisticsJ is missing.*make dist")
  # No user can read a folder as a file, not even root.
  expect_match(messages("lib", function(jar) c(unlink(jar), dir.create(jar))), "cannot be read.*permissions")
  expect_match(messages("lib", function(jar) writeLines("text", jar)), "cannot open the engine.*damaged")
  expect_match(messages("biblioth\xc3\xa8que", identity, c(LC_ALL = "C")), "cannot open the engine.*another library")
  expect_identical(messages("my library #1 100%", identity), c(120, 120))
})

test_that("unloading the package closes its jar and frees its classes, and a function that was kept still works", {
  result <- in_new_r(env = c(LIB = copied_library()), {
    # An idle thread of Java's shared pool would keep the classes for a minute, and one processor needs no pool.
    options(java.parameters = "-XX:ActiveProcessorCount=1")
    library(kStatisticsJ, lib.loc = Sys.getenv("LIB"))
    kept <- nKS
    holds_jar <- function() any(basename(ps::ps_open_files(ps::ps_handle())$path) %in% "kStatisticsJ.jar")
    nKS(1, 1:1e5)
    loader <- rJava::.jcast(environment(kStatisticsJ:::session$link$close)$loader)
    reference <- rJava::.jnew("java/lang/ref/WeakReference", loader)
    rm(loader)
    was_open <- holds_jar()
    unloadNamespace("kStatisticsJ")
    is_open <- holds_jar()
    # Java 17 keeps the classes that it used last in a cache, so a new engine must displace them.
    value <- kept(1, 1:1e5)
    is_freed <- function() {
      gc()
      rJava::.jcall("java/lang/System", "V", "gc")
      is.null(rJava::.jcall(reference, "Ljava/lang/Object;", "get"))
    }
    # The thread of a call keeps the classes until it has ended.
    for (attempt in 1:100) if (!is_freed()) Sys.sleep(0.1) else break
    list(was_open, is_open, is_freed(), value)
  })
  expect_identical(result$value, list(TRUE, FALSE, TRUE, 50000.5))
})
