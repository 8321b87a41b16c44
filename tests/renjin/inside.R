# Runs in Renjin, with 'folder' set. The caller cuts the printed text at each mark.
library(kStatisticsJ)
stopifnot(identical(R.version$engine, "Renjin"))

outcomes <- lapply(readRDS(file.path(folder, "calls.rds")), function(case) {
  cat("<case>")
  tryCatch(list(value = do.call(case$fn, case$args)), error = function(e) list(error = conditionMessage(e)))
})
cat("<case>.")
saveRDS(list(version = R.version$version.string, outcomes = outcomes), file.path(folder, "outcomes.rds"))
