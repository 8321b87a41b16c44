releases <- file.path(checkout, "tests", "releases")
source(file.path(releases, "offers.R"), local = TRUE)
source(file.path(releases, "saved.R"), local = TRUE)

of_each_release <- function(name) {
  files <- Sys.glob(file.path(releases, "*", name))
  expect_gt(length(files), 0)
  files
}

promises <- function(name, columns) {
  read.table(file.path(releases, name), sep = "|", quote = "", strip.white = TRUE, col.names = c("release", columns))
}

test_that("all that a release offered is still offered", {
  offered <- offers(checkout)
  for (listing in of_each_release("offers.txt")) {
    lost <- broken(readLines(listing), offered)
    expect(length(lost) == 0, paste(c(paste("These lines of", listing, "no longer hold:"), lost), collapse = "\n"))
  }
})

test_that("the check accepts new arguments at the end of an R function, and no other change", {
  promised <- "r f(a, b = 1)"
  expect_length(broken(promised, "r f(a, b = 1, c = 2)"), 0)
  for (changed in c("r f(b = 1, a)", "r f(a, b = 10)", "r f(a, c = 2, b = 1)", "r f(a)", "r g(a, b = 1)")) {
    expect_identical(broken(promised, changed), promised)
  }
  expect_length(broken("java A: public void f(int)", "java A: public void f(int, int)"), 1)
})

test_that("each released option still sets its limit", {
  released <- promises("options.txt", c("option", "call"))
  for (i in seq_len(nrow(released))) {
    call <- str2lang(released$call[i])
    expect_error(eval(call), NA)
    old <- options(setNames(list(1), released$option[i]))
    refusal <- tryCatch(eval(call), error = conditionMessage, finally = options(old))
    expect_match(toString(refusal), released$option[i], fixed = TRUE)
  }
})

test_that("the build leaves each released file", {
  files <- sub("VERSION", packageVersion("kStatisticsJ"), promises("files.txt", "file")$file)
  expect_identical(files[!file.exists(file.path(checkout, files))], character())
})

test_that("a saved table prints as it did, and plots", {
  pdf(NULL)
  on.exit(dev.off())
  x <- c(1, 2, 3, 5, 8, 13, 21, 34, 55)
  for (file in of_each_release("kStats.rds")) {
    saved <- readRDS(file)
    expect_identical(capture.output(print(saved)), readLines(sub("rds$", "txt", file)))
    expect_equal(plot(saved)$estimate, vapply(3:5, nKS, 0, x) / sd(x)^(3:5))
    expect_equal(plot(saved)$std.error, saved$std.error[3:5] / sd(x)^(3:5))
    expect_identical(kStats(x, 5)[names(saved)], saved[names(saved)])
  }
})

# Compares each saved object with the one that the same call makes in the current build.
for_each_saved <- function(name, check) {
  for (file in of_each_release(name)) {
    objects <- readRDS(file)
    for (call in names(objects)) check(objects[[call]], eval(str2lang(call)), call)
  }
}

test_that("saved sums keep their bytes and names, and combine with new ones", {
  for_each_saved("sums.rds", function(saved, new, call) {
    bytes <- as.vector(unlist(unclass(saved)))
    expect_identical(as.raw(saved), bytes, info = call)
    expect_identical(as.raw(new), bytes, info = call)
    expect_identical(as.raw(kSums(saved)), bytes, info = call)
    expect_identical(capture.output(saved), capture.output(new), info = call)
    expect_identical(kStats(saved, 2), kStats(new, 2), info = call)
    expect_identical(kTensor(saved, 3), kTensor(new, 3), info = call)
    for (joined in list(saved + new, new + saved, saved + saved)) expect_identical(joined, new + new, info = call)
    expect_identical((new + new) - saved, new, info = call)
  })
})

test_that("saved sums give the estimates of their data", {
  for (file in of_each_release("sums.rds")) {
    saved <- readRDS(file)
    expect_identical(nKS(8, saved[["kSums(x, 8)"]] + kSums(1:5, 8)), nKS(8, c(x, 1:5)))
    expect_identical(nKS(4, saved[["kSums(x, 4, weights = frequency)"]]), nKS(4, rep(x, frequency)))
    joint <- saved[["kSums(flowers[1:3], 4)"]]
    expect_identical(nKM(c(2, 1, 1), joint), nKM(c(2, 1, 1), flowers[1:3]))
    expect_identical(unique(as.character(kStats(joint, 2)$variable)), names(flowers)[1:3])
    expect_error(joint + kSums(flowers[2:4], 4), "Petal.Width")
  }
})

test_that("saved lists and columns of sums give the estimates of each group", {
  groups <- unname(split(flowers$Sepal.Length, flowers$Species))
  for (file in of_each_release("columns.rds")) {
    for (saved in readRDS(file)) {
      column <- if (is.data.frame(saved)) saved$s else saved
      expect_identical(unname(vapply(column, nKS, 0, v = 3)), vapply(groups, nKS, 0, v = 3))
      expect_identical(column[[2]] + kSums(x), kSums(c(groups[[2]], x)))
      expect_identical(Reduce(`+`, column), kSums(flowers$Sepal.Length))
      expect_output(print(saved), "kSums|Exact sums")
    }
  }
})

test_that("a saved table that was joined or subsetted knows the type and the standard errors of each row", {
  pdf(NULL)
  on.exit(dev.off())
  plotted <- function(table) tryCatch(plot(table), condition = conditionMessage)
  for_each_saved("parts.rds", function(saved, new, call) {
    expect_identical(capture.output(saved), capture.output(new), info = call)
    samples <- if ("variable" %in% names(saved)) saved$variable else cumsum(saved$order == 1)
    for (rows in split(seq_len(nrow(saved)), samples)) {
      expect_identical(capture.output(saved[rows, ]), capture.output(new[rows, ]), info = call)
      expect_equal(plotted(saved[rows, ]), plotted(new[rows, ]), info = call)
    }
  })
  for (file in of_each_release("parts.rds")) {
    mixed <- readRDS(file)[[1]]
    expect_identical(qCornishFisher(0.6, mixed[1:4, ]), qCornishFisher(0.6, kStats(x)))
    expect_error(qCornishFisher(0.6, mixed[5:8, ]), "central")
    expect_output(print(mixed[9:12, ]), "Type: standardised. Standard errors: for normal data.", fixed = TRUE)
    expect_error(plot(mixed), "different types")
  }
})

test_that("saved joins keep each sample's scale, and no row is silently read as of another type", {
  pdf(NULL)
  on.exit(dev.off())
  for (file in of_each_release("joins.rds")) {
    expect_equal(expect_silent(plot(readRDS(file)[[2]][5:8, ])), plot(kStats(10 * x)))
  }
  saved <- readRDS(file.path(releases, "1.2.0", "joins.rds"))
  expect_equal(expect_silent(plot(saved[[1]][7:8, ])), plot(kStats(10 * x)))
  expect_equal(expect_silent(plot(saved[[4]][1:4, ])), plot(kStats(x, type = "factorial")))
  expect_match(capture_warnings(dEdgeworth(50, saved[[3]][5:8, ])), "type is not known", all = FALSE)
  expect_warning(cumulants <- plot(saved[[4]][5:8, ]), "type is not known")
  expect_equal(cumulants, plot(kStats(x)))
})

test_that("saved tables hold the current values, and plot and bind as new ones do", {
  pdf(NULL)
  on.exit(dev.off())
  plotted <- function(table) evaluate_promise(plot(table))[c("result", "warnings")]
  for_each_saved("tables.rds", function(saved, new, call) {
    expect_identical(unclass(new)[names(saved)], unclass(saved)[names(saved)], info = call)
    if (!all(is.na(saved$estimate))) {
      expect_equal(plotted(saved), plotted(new), info = call)
      expect_equal(plotted(saved[saved$order > 1, ]), plotted(new[new$order > 1, ]), info = call)
    }
    for (joined in list(rbind(saved, new), rbind(new, saved), rbind(saved, saved))) {
      expect_s3_class(joined, "kStats")
      expect_identical(joined$estimate, rep(saved$estimate, 2), info = call)
      expect_output(print(joined), "estimate")
    }
  })
})

test_that("a table that release 1.1.0 could make is identical to the one that it saved", {
  tables <- readRDS(file.path(releases, "1.1.0", "tables.rds"))
  for (call in names(tables)) expect_identical(eval(str2lang(call)), tables[[call]], info = call)
})

test_that("a saved table prints as a new one does, equals it, and joins it without a warning", {
  for_each_saved("tables.rds", function(saved, new, call) {
    expect_identical(capture.output(saved), capture.output(new), info = call)
    expect_true(all.equal(saved, new), info = call)
    expect_identical(saved[-1, ], new[-1, ], info = call)
    expect_identical(expect_silent(dplyr::bind_rows(saved, new)), dplyr::bind_rows(new, new), info = call)
  })
})

test_that("a table that was changed after it was saved keeps its type and the kind of its standard errors", {
  for_each_saved("tables.rds", function(saved, new, call) {
    saved$estimate <- new$estimate <- signif(new$estimate, 2)
    type_line <- function(table) grep("^Type", capture.output(table), value = TRUE)
    expect_identical(type_line(saved), type_line(new), info = call)
  })
})

test_that("saved tables print their rows, and still say why a standard error is missing", {
  for (file in of_each_release("tables.rds")) {
    tables <- readRDS(file)
    lines <- readLines(sub("rds$", "txt", file))
    recorded <- split(lines, cumsum(startsWith(lines, "> ")))
    expect_length(recorded, length(tables))
    for (i in seq_along(tables)) {
      printed <- capture.output(print(tables[[i]]))
      reasons <- regmatches(recorded[[i]], regexpr("too few|missing or infinite|negative|too low", recorded[[i]]))
      rows <- grep("^(>|No std.error|Type: )", recorded[[i]], value = TRUE, invert = TRUE)
      expect_identical(intersect(printed, rows), rows)
      for (reason in reasons) expect_match(toString(printed), reason)
    }
  }
})

test_that("a saved table of cumulants gives quantiles, and one of another type is refused", {
  for (file in of_each_release("tables.rds")) {
    saved <- readRDS(file)
    grouped <- saved[["kStats(flowers$Sepal.Length, by = flowers$Species)"]]
    for (table in list(saved[["kStats(x, se = FALSE)"]], grouped[grouped$group == "setosa", ])) {
      suppressWarnings(expect_identical(qCornishFisher(0.6, table), qCornishFisher(0.6, table$estimate)))
    }
    expect_error(qCornishFisher(0.6, grouped), "group")
    expect_error(qCornishFisher(0.6, saved[['kStats(x, type = "central")']]), "central")
  }
})
