# Runs the R programs on the build of kStatisticsJ that R_LIBS names, and saves the outcome of each.
#   Rscript tests/compare/outcomes.R OUTCOMES.rds
suppressMessages({
  library(kStatisticsJ)
  library(data.table)
  library(dplyr)
  library(tidyr)
  library(purrr)
})
pdf(NULL)

# Every way to fill the places of a template, each written as <name>, with one of the texts given for it.
crossed <- function(template, ...) {
  choices <- list(...)
  for (name in names(choices)) {
    fill <- function(text) gsub(paste0("<", name, ">"), text, template, fixed = TRUE)
    template <- unlist(lapply(choices[[name]], fill))
  }
  template
}

# What a program can see of a value: its numbers, names, shape, index and classes, but none of the package's
# bookkeeping.
seen <- function(value) {
  if (inherits(value, "kSums")) return(as.vector(unlist(unclass(value))))
  if (is.language(value)) return(deparse(value))
  visible <- c("names", "dim", "dimnames", "tsp", "index", "levels")
  kept <- attributes(value)[intersect(visible, names(attributes(value)))]
  content <- if (is.list(value)) lapply(unclass(value), seen) else as.vector(unclass(value))
  list(content = unname(content), attributes = kept, class = setdiff(class(value), "kStats"))
}

outcome <- function(text) {
  warnings <- character()
  note <- function(w) {
    warnings <<- c(warnings, conditionMessage(w))
    invokeRestart("muffleWarning")
  }
  result <- tryCatch(
    list(value = seen(withCallingHandlers(suppressMessages(eval(parse(text = text), new.env())), warning = note))),
    error = function(e) list(error = conditionMessage(e))
  )
  c(result, list(warnings = warnings))
}

programs <- source("tests/compare/programs.R")$value
saveRDS(sapply(programs, outcome, simplify = FALSE), commandArgs(TRUE))
