# Rscript run.R JAR RENJIN_CLASSPATH, from the top of the checkout: checks the jar, then runs the corpus in Renjin.
source("tests/conformance/corpus.R")
jar <- commandArgs(TRUE)[1]
renjin <- c(commandArgs(TRUE)[-1], "")[1]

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
unzip(jar, exdir = folder)
home <- file.path(folder, "org", "kstatistics")
namespace <- parseNamespaceFile("kStatisticsJ", home)
index <- file.path(folder, "META-INF", "org.renjin.package", "kStatisticsJ")
stopifnot(
  readLines(index, warn = FALSE) == "org.kstatistics:kStatisticsJ",
  file.exists(file.path(home, "rbridge", "RenjinPort.class")),
  length(namespace$imports) == 0,
  names(read_signatures("tests/conformance")) %in% namespace$exports,
  namespace$exports %in% read_objects(file.path(home, "kStatisticsJ", "environment"))
)
cat("The layout of", jar, "is right.\n")
if (!nzchar(renjin)) {
  cat("SKIPPED: the corpus was not run in Renjin. To run it: make test-renjin RENJIN_CLASSPATH=<Renjin's jars>\n")
  quit()
}

cases <- c(read_cases("tests/conformance"), source("tests/renjin/extensions.R")$value)
saveRDS(lapply(cases, `[`, c("fn", "args")), file.path(folder, "calls.rds"), version = 2)
status <- system2("java", shQuote(c(
  "-cp", paste(jar, renjin, sep = .Platform$path.sep),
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
