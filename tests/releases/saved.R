# Saves sums and tables as a user would. Each object is named by the call that made it, so that a test can make it anew.
# The saved objects depend on the data below: add to them, and never change them.

x <- c(1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233)
flowers <- iris[c(1:10, 51:60, 101:103), ]
frequency <- c(1, 0, 2, 5, 1, 1, 3, 1, 1, 2, 1, 1)

sums_calls <- expression(
  kSums(x, 8),
  kSums(x, 4, weights = frequency),
  kSums(c(x, NA, Inf), 4),
  kSums(flowers["Sepal.Length"], 4),
  kSums(flowers[1:3], 4),
  kSums(unname(as.matrix(flowers[1:2])), 4)
)

table_calls <- expression(
  kStats(x, 7),
  kStats(x, se = FALSE),
  kStats(x, weights = frequency),
  kStats(c(x, NA), 2),
  kStats(kSums(x, 8)),
  kStats(x, type = "central"),
  kStats(x, type = "factorial"),
  kStats(x, type = "standardised"),
  kStats(flowers[1:2]),
  kStats(flowers$Sepal.Length, by = flowers$Species),
  kStats(flowers[1:2], by = flowers["Species"], type = "standardised"),
  kStats(x, 3, by = list(odd = x %% 2 == 1, size = ifelse(x > 9, "large", "small")), type = "central", se = FALSE)
)

save_release <- function(folder) {
  made <- function(calls) setNames(lapply(calls, eval, environment(save_release)), vapply(calls, deparse1, ""))
  tables <- made(table_calls)
  saveRDS(made(sums_calls), file.path(folder, "sums.rds"))
  saveRDS(tables, file.path(folder, "tables.rds"))
  printed <- lapply(names(tables), function(call) c(paste(">", call), capture.output(print(tables[[call]]))))
  writeLines(unlist(printed), file.path(folder, "tables.txt"))
}

if (sys.nframe() == 0) {
  library(kStatisticsJ)
  save_release(commandArgs(TRUE))
}
