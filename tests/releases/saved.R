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
  kSums(unname(as.matrix(flowers[1:2])), 4),
  kSums(as.difftime(x, units = "mins"), 4)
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
  kStats(x, 3, by = list(odd = x %% 2 == 1, size = ifelse(x > 9, "large", "small")), type = "central", se = FALSE),
  kStats(x, se = "normal"),
  kStats(flowers$Sepal.Length, by = flowers$Species, type = "standardised", se = "normal"),
  kStats(kSums(x, 4)),
  kStats(kSums(flowers[1:2], 4), type = "central")
)

# Tables that were joined or subsetted before they were saved.
part_calls <- expression(
  rbind(kStats(x), kStats(x, type = "central"), kStats(x, type = "standardised", se = "normal")),
  rbind(kStats(x), kStats(x, type = "factorial"))[5:8, ],
  rbind(kStats(x, se = "normal"), kStats(x)),
  rbind(kStats(flowers[1:2], type = "factorial"), kStats(kSums(flowers[3:4], 4))),
  dplyr::arrange(rbind(kStats(flowers[1:2], type = "central"), kStats(flowers[3:4])), order),
  dplyr::filter(kStats(flowers$Sepal.Length, by = flowers$Species, se = "normal"), group == "virginica"),
  kStats(x, 7)[3:7, c("order", "estimate", "std.error")],
  dplyr::bind_rows(a = kStats(x), b = kStats(10 * x), .id = "sample")
)

# Each joins the tables of two samples.
join_calls <- expression(
  rbind(kStats(x), kStats(10 * x)),
  dplyr::bind_rows(kStats(x), kStats(10 * x)),
  dplyr::bind_rows(kStats(x), kStats(x, type = "central")),
  dplyr::bind_rows(kStats(x, type = "factorial"), kStats(x))
)

# Each holds the sums of Sepal.Length for the three species: in a list, or in the column s of a table.
column_calls <- expression(
  sapply(split(flowers$Sepal.Length, flowers$Species), kSums),
  tapply(flowers$Sepal.Length, flowers$Species, kSums),
  dplyr::summarise(dplyr::group_by(flowers, Species), s = kSums(Sepal.Length)),
  data.table::as.data.table(flowers)[, list(s = kSums(Sepal.Length)), by = "Species"]
)

save_release <- function(folder) {
  made <- function(calls) setNames(lapply(calls, eval, environment(save_release)), vapply(calls, deparse1, ""))
  save_tables <- function(tables, name) {
    saveRDS(tables, file.path(folder, paste0(name, ".rds")))
    printed <- lapply(names(tables), function(call) c(paste(">", call), capture.output(print(tables[[call]]))))
    writeLines(unlist(printed), file.path(folder, paste0(name, ".txt")))
  }
  saveRDS(made(sums_calls), file.path(folder, "sums.rds"))
  saveRDS(made(column_calls), file.path(folder, "columns.rds"))
  saveRDS(suppressWarnings(made(join_calls)), file.path(folder, "joins.rds"))
  save_tables(made(table_calls), "tables")
  save_tables(made(part_calls), "parts")
}

if (sys.nframe() == 0) {
  library(kStatisticsJ)
  save_release(commandArgs(TRUE))
}
