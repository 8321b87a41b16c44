# Rscript run.R JAR ALIAS RENJIN_CLASSPATH, from the top of the checkout: checks the jars, then runs the corpus.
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

cases <- c(read_cases("tests/conformance"), source("tests/renjin/extensions.R")$value)
saveRDS(lapply(cases, `[`, c("fn", "args")), file.path(folder, "calls.rds"), version = 2)
status <- system2("java", shQuote(c(
  "-cp", paste(c(jars, renjin), collapse = .Platform$path.sep),
  "java/rbridge/src/test/java/org/kstatistics/rbridge/RenjinRunner.java", "tests/renjin/inside.R", folder
)))
if (status != 0) stop("Renjin did not finish the run", call. = FALSE)

result <- readRDS(file.path(folder, "outcomes.rds"))
transcript <- file.path(folder, "printed.txt")
printed <- strsplit(readChar(transcript, file.size(transcript)), "<case>", fixed = TRUE)[[1]][seq_along(cases) + 1]
found <- na.omit(faults(cases, Map(c, result$outcomes, stdout = printed)))
cat(sprintf("FAILED %s\n", found), sep = "")
recorded <- sum(vapply(cases, function(case) !is.null(case$verdict), NA))
cat(sprintf(
  "%s: %d recorded cases and %d further calls, %d failed\n", result$version, recorded, length(cases) - recorded,
  length(found)
))
quit(status = as.integer(length(found) > 0))
