# Runs in Renjin, with 'folder' set. The caller cuts the printed text at each mark.
stopifnot(identical(R.version$engine, "Renjin"))

# A script that was written for the original.
library(kStatistics)
stopifnot(length(ls("package:kStatistics")) == 33, nStirling2(36, 35) == 630, kStatistics::ff(5, 0) == 1)

library(kStatisticsJ)

outcomes <- lapply(readRDS(file.path(folder, "calls.rds")), function(case) {
  cat("<case>")
  tryCatch(list(value = do.call(case$fn, case$args)), error = function(e) list(error = conditionMessage(e)))
})
cat("<case>.")
saveRDS(list(version = R.version$version.string, outcomes = outcomes), file.path(folder, "outcomes.rds"))
