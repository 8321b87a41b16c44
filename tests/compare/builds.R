# Builds the released commits from the clone's history, and runs the programs on a build.

workspace <- file.path(getwd(), "target", "compare")
dir.create(workspace, recursive = TRUE, showWarnings = FALSE)

# Reads a text file whose fields are separated by a bar with a space on each side.
read_rows <- function(file, columns) {
  fields <- strsplit(grep("^(#|$)", readLines(file), value = TRUE, invert = TRUE), " | ", fixed = TRUE)
  if (any(lengths(fields) != length(columns))) stop("Each line of ", file, " must have ", length(columns), " fields")
  cells <- as.character(unlist(fields))
  as.data.frame(matrix(cells, ncol = length(columns), byrow = TRUE, dimnames = list(NULL, columns)))
}

# Runs a command, and stops with its output if it fails.
run <- function(command, ..., env = NULL) {
  result <- processx::run(command, c(...), env = c("current", env), error_on_status = FALSE, timeout = 1200)
  if (!identical(result$status, 0L)) stop(command, " failed:\n", result$stdout, result$stderr, call. = FALSE)
  invisible(result$stdout)
}

in_parallel <- function(items, action) {
  results <- parallel::mclapply(items, action, mc.cores = 2, mc.preschedule = FALSE)
  for (result in results) if (is.null(result) || inherits(result, "try-error")) stop(result, call. = FALSE)
  results
}

require_history <- function(releases) {
  has_commit <- function(commit) system2("git", c("cat-file", "-e", commit), stderr = FALSE) == 0
  absent <- releases$release[!vapply(releases$commit, has_commit, NA)]
  if (length(absent) > 0) {
    stop(
      "The Git history of this folder lacks the commit of release ", toString(absent), ". The comparison needs a ",
      "full clone; 'git fetch --unshallow' completes a shallow one.", call. = FALSE
    )
  }
}

# Returns the folder in which a commit has been built by its own Makefile. A commit never changes, so a finished build
# is used again.
built_release <- function(commit) {
  folder <- file.path(workspace, commit)
  finished <- file.path(folder, "finished")
  if (file.exists(finished)) return(folder)
  unlink(folder, recursive = TRUE)
  dir.create(folder)
  archive <- file.path(folder, "source.tar")
  run("git", "archive", "--output", archive, commit)
  run("tar", "-xf", archive, "-C", folder)
  # A build is too short to repay the work of Java's optimising compiler.
  quick_start <- paste(Sys.getenv("MAVEN_OPTS"), "-XX:TieredStopAtLevel=1")
  run("make", "-C", folder, "library", env = c(MAKEFLAGS = "", MAVEN_OPTS = quick_start))
  file.create(finished)
  folder
}

r_outcomes <- function(checkout) {
  file <- tempfile(fileext = ".rds")
  paths <- paste(c(file.path(checkout, "target", "library"), .libPaths()), collapse = .Platform$path.sep)
  run(file.path(R.home("bin"), "Rscript"), "tests/compare/outcomes.R", file, env = c(R_LIBS = paths))
  readRDS(file)
}

# The class path of the libraries that the core depends on.
java_libraries <- function() {
  file <- file.path(workspace, "libraries")
  run("mvn", "-B", "-q", "-pl", "java/core", "dependency:build-classpath", paste0("-Dmdep.outputFile=", file))
  readLines(file, warn = FALSE)
}

# Compiles Ordinary.java against a release, and runs those classes on the release's jar and on the current one.
java_outcomes <- function(release, checkout, current, libraries) {
  folder <- tempfile("java")
  dir.create(folder)
  source <- file.path(folder, "Ordinary.java")
  writeLines(source_for(release, readLines("tests/compare/Ordinary.java")), source)
  class_path <- function(checkout) {
    version <- read.dcf(file.path(checkout, "rpkg", "DESCRIPTION"), "Version")[1]
    jar <- file.path(checkout, "java", "core", "target", sprintf("kstatistics-core-%s.jar", version))
    paste(folder, jar, libraries, sep = .Platform$path.sep)
  }
  run("javac", "-cp", class_path(checkout), source)
  lapply(list(then = checkout, now = current), function(build) {
    fields <- strsplit(strsplit(run("java", "-cp", class_path(build), "Ordinary"), "\n")[[1]], "\t")
    outcomes <- lapply(fields, function(line) setNames(list(line[3]), line[2]))
    setNames(outcomes, paste("Java:", vapply(fields, `[`, "", 1)))
  })
}

# Leaves out each paragraph that begins with "// Since" and the number of a later release.
source_for <- function(release, lines) {
  paragraphs <- split(lines, cumsum(c(TRUE, !nzchar(lines[-length(lines)]))))
  is_later <- function(paragraph) {
    grepl("// Since ", paragraph[1]) && numeric_version(sub(".*// Since ", "", paragraph[1])) > release
  }
  unlist(Filter(Negate(is_later), paragraphs), use.names = FALSE)
}
