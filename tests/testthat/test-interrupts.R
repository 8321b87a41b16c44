skip_on_os("windows")

# The seconds of processor time that a process and its threads have used. Unlike the clock, they do not depend on how
# many processors the machine has, or on what else it is doing.
work_of <- function(process) sum(ps::ps_cpu_times(process)[c("user", "system")])

# Starts an interactive R process. Returns it with functions that type a line and that wait for some output.
console <- function() {
  process <- processx::process$new(
    file.path(R.home("bin"), "R"), c("--interactive", "--no-readline", "--no-save", "--quiet"),
    stdin = "|", stdout = "|", stderr = "2>&1", cleanup_tree = TRUE
  )
  unread <- ""
  # Reads the output until a condition holds, or until it never will.
  wait_until <- function(is_over) {
    deadline <- Sys.time() + patience_seconds
    while (process$is_alive() && !is_over() && Sys.time() < deadline) {
      process$poll_io(100)
      unread <<- paste0(unread, process$read_output())
    }
  }
  list(
    process = process,
    type = function(line) process$write_input(paste0(line, "\n")),
    # Returns the output that matches. It must come before the process 'engine' has done the given seconds of work.
    expect = function(pattern, work = Inf, engine = process$as_ps_handle()) {
      limit <- work_of(engine) + work
      wait_until(function() grepl(pattern, unread) || work_of(engine) > limit)
      expect_match(unread, pattern)
      found <- regmatches(unread, regexpr(pattern, unread))
      unread <<- ""
      found
    },
    let_work = function(work, engine) {
      limit <- work_of(engine) + work
      wait_until(function() work_of(engine) > limit)
    }
  )
}

# Types a call, and presses Ctrl-C once the process 'engine' is well into it.
interrupt_call <- function(r, call, engine = r$process$as_ps_handle()) {
  r$type(sprintf("tryCatch({ cat(toupper('begun')); %s }, interrupt = function(e) toupper('stopped'))", call))
  r$expect("BEGUN")
  r$let_work(1.5, engine)
  r$process$interrupt()
  r$expect("STOPPED", work = 20, engine)
}

long_windows <- "kRolling(rnorm(6e4), 300, 24, all.orders = FALSE, index = 6e4:1, by = rep(1:2, 3e4))"

# There is one call for each kind of long loop. The limits on work are generous, since speed is not tested here.
long_calls <- c(
  "nKS(350, rnorm(1000))", "nKS(39, long)", "length(intPart(85))", "nchar(eBellPol(80))",
  "e_eBellPol(6000, 0, rnorm(6000))", "e_eBellPol(3e4, 1e4, rnorm(3e4))", "bellTriangle(1200, rnorm(1200))",
  "pPoly(list(rnorm(5e4), rnorm(5e4)))", long_windows
)

engine_is_busy <- function() {
  threads <- rJava::.jcall("java/lang/Thread", "Ljava/util/Map;", "getAllStackTraces")
  stacks <- rJava::.jcall(threads, "Ljava/util/Collection;", "values")
  array <- rJava::.jcall(stacks, "[Ljava/lang/Object;", "toArray", evalArray = FALSE)
  grepl("kstatistics", rJava::.jcall("java/util/Arrays", "S", "deepToString", array))
}

test_that("Ctrl-C stops a long call and the engine, and the next call works", {
  r <- console()
  on.exit(r$process$kill_tree())
  r$type("options(java.parameters = NULL); library(kStatisticsJ); long <- c(1:2e7 / 7, -1:-2e7 / 7); ff(6, 3)")
  r$expect("120")
  for (call in long_calls) {
    interrupt_call(r, call)
    r$type("nKS(2, c(1, 2, 3, 5, 8))")
    r$expect("7[.]7")
  }
  r$type(sprintf("while ((%s)()) Sys.sleep(0.1); toupper('idle')", deparse1(engine_is_busy, "\n")))
  r$expect("IDLE", work = 20)
})

test_that("Ctrl-C stops a long call in a worker, which then answers the next call", {
  r <- console()
  on.exit(r$process$kill_tree())
  r$type(sprintf("pids <- function() sapply((%s)(), ps::ps_pid)", deparse1(running_workers, "\n")))
  r$type("options(java.parameters = '-Xmx8gb'); library(kStatisticsJ); ff(6, 3); cat('worker', pids(), 'only')")
  pid <- as.integer(gsub("[^0-9]", "", r$expect("worker [0-9 ]*only")))
  for (call in c("nKS(350, rnorm(1000))", long_windows)) interrupt_call(r, call, ps::ps_handle(pid))
  r$type("cat(nKS(2, c(1, 2, 3, 5, 8)), pids(), 'only')")
  expect_identical(r$expect("7[.]7 [0-9 ]*only"), paste(7.7, pid, "only"))
})

test_that("a long call shows its progress in an interactive session", {
  r <- console()
  on.exit(r$process$kill_tree())
  # With one processor the call outlasts the two seconds before the first line, however many the machine has.
  r$type("options(java.parameters = '-XX:ActiveProcessorCount=1'); kStatisticsJ::nKS(350, rnorm(1000))")
  r$expect("nKS: +[0-9]+%")
})
