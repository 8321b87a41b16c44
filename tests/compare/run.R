# Runs the same programs on each release and on the working tree, and fails if a program that gave a value on a release
# no longer gives it. README.md describes the check.
#   Rscript tests/compare/run.R [RELEASE]
# The optional argument names a release that takes the place of the working tree.
source("tests/compare/builds.R")
source("tests/compare/differences.R")

releases <- read_rows("tests/compare/releases.txt", c("release", "commit"))
require_history(releases)
current <- c(commandArgs(TRUE), "working tree")[1]
if (!current %in% c(releases$release, "working tree")) stop("There is no release ", current, call. = FALSE)

libraries <- java_libraries()
checkouts <- in_parallel(setNames(releases$commit, releases$release), built_release)
if (current == "working tree") checkouts[[current]] <- getwd()
outcomes <- in_parallel(checkouts, r_outcomes)
java <- in_parallel(setNames(nm = releases$release), function(release) {
  java_outcomes(release, checkouts[[release]], checkouts[[current]], libraries)
})

# Each Java program has two outcomes: on the jar that it was compiled against, and on the current jar.
then <- Map(function(r, program) c(r, program$then), outcomes[releases$release], java)
now <- lapply(java, function(program) c(outcomes[[current]], program$now))
accepted <- read_rows("tests/compare/accepted.txt", c("releases", "reason", "programs", "note"))
news <- paste(trimws(readLines("rpkg/NEWS.md")), collapse = " ")
faults <- c(unaccepted(then, now, accepted), absent_from_news(accepted, news), unused_functions(outcomes[[current]]))

writeLines(faults)
cat(length(now[[length(now)]]), "programs on", nrow(releases), "releases:", length(faults), "faults\n")
quit(status = as.integer(length(faults) > 0))
