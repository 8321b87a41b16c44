# Checks the layout of the two Renjin jars. Given Renjin's class path, it then runs the conformance cases and the calls
# of extensions.R in Renjin. Run it from the top of the checkout:
#   Rscript tests/renjin/run.R JAR ALIAS_JAR [RENJIN_CLASSPATH]
source("tests/conformance/corpus.R")
jars <- commandArgs(TRUE)[1:2]
renjin <- c(commandArgs(TRUE)[-(1:2)], "")[1]

read_objects <- function(file) {
  input <- file(file, "rb")
  on.exit(close(input))
  number <- function(size = 4) readBin(input, "integer", size = size, endian = "big")
  stopifnot(number() == 2)
  objects <- vapply(seq_len(number()), function(i) {
    name <- rawToChar(readBin(input, "raw", number(2)))
    stopifnot(identical(readBin(input, "raw", number())[1:6], as.raw(c(0x58, 0x0a, 0, 0, 0, 2))))
    name
  }, "")
  stopifnot(length(readBin(input, "raw")) == 0)
  objects
}

folder <- tempfile("renjin")
for (jar in jars) unzip(jar, exdir = folder)
home <- file.path(folder, "org", "kstatistics")
namespace <- parseNamespaceFile("kStatisticsJ", home)
cran <- file.path(folder, "org", "renjin", "cran")
alias <- parseNamespaceFile("kStatistics", cran)
indexed <- function(name) readLines(file.path(folder, "META-INF", "org.renjin.package", name), warn = FALSE)
stopifnot(
  indexed("kStatisticsJ") == "org.kstatistics:kStatisticsJ",
  indexed("kStatistics") == "org.renjin.cran:kStatistics",
  setequal(alias$exports, names(read_signatures("tests/conformance"))),
  identical(unname(lapply(alias$imports[[1]], unname)), list(indexed("kStatisticsJ"), alias$exports)),
  length(read_objects(file.path(cran, "kStatistics", "environment"))) == 0,
  file.exists(file.path(home, "rbridge", "RenjinPort.class")),
  length(namespace$imports) == 0,
  names(read_signatures("tests/conformance")) %in% namespace$exports,
  namespace$exports %in% read_objects(file.path(home, "kStatisticsJ", "environment"))
)
cat("The layout of", jars[1], "and", jars[2], "is right.\n")
if (!nzchar(renjin)) {
  cat("SKIPPED: the corpus was not run in Renjin. To run it: make test-renjin RENJIN_CLASSPATH=<Renjin's jars>\n")
  quit()
}

cases <- read_cases("tests/conformance")
saveRDS(lapply(cases, `[`, c("fn", "args")), file.path(folder, "calls.rds"), version = 2)
status <- system2("java", shQuote(c(
  "-cp", paste(c(jars, renjin), collapse = .Platform$path.sep),
  "java/rbridge/src/test/java/org/kstatistics/rbridge/RenjinRunner.java", "tests/renjin/inside.R", folder
)))
if (status != 0) stop("Renjin did not finish the run", call. = FALSE)

result <- readRDS(file.path(folder, "outcomes.rds"))
transcript <- file.path(folder, "printed.txt")
printed <- strsplit(readChar(transcript, file.size(transcript)), "<case>", fixed = TRUE)[[1]][-1]
outcomes <- Map(c, result$outcomes, stdout = printed[seq_along(result$outcomes)])

library(kStatisticsJ)
source("tests/renjin/outcome.R")
home <- new.env()
calls <- extension_calls(home)
departure <- function(call, in_renjin) {
  lines <- capture.output(here <- outcome_of(eval(call, home)))
  here$stdout <- paste0(lines, "\n", collapse = "", recycle0 = TRUE)
  if (identical(here, in_renjin)) return(NULL)
  paste(deparse1(call), "->", toString(all.equal(here, in_renjin, tolerance = 0)), in_renjin$error)
}

recorded <- seq_along(cases)
called <- c(vapply(cases, `[[`, "", "fn"), vapply(calls, function(call) deparse1(call[[1]]), ""))
is_exported <- called %in% namespace$exports
is_misshown <- is_exported & vapply(outcomes, has_wrong_visibility, NA)
# installAlias has no value in Renjin.
untried <- setdiff(namespace$exports, c(answering_functions(called, outcomes), "installAlias"))
found <- c(
  na.omit(faults(cases, outcomes[recorded])), unlist(Map(departure, calls, outcomes[-recorded])),
  sprintf("%s hides its value, or shows NULL", unique(called[is_misshown])),
  sprintf("no call of %s gave a value", untried)
)
cat(sprintf("FAILED %s\n", found), sep = "")
cat(sprintf(
  "%s: %d recorded cases and %d further calls, %d failed\n", result$version, length(cases), length(calls), length(found)
))
quit(status = as.integer(length(found) > 0))
