pages <- c(file.path(checkout, "README.md"), list.files(file.path(checkout, "vignettes"), "md$", full.names = TRUE))

code_blocks <- function(page, language) {
  text <- paste(readLines(page, encoding = "UTF-8"), collapse = "\n")
  strsplit(regmatches(text, gregexpr(sprintf("(?s)```%s\n\\K.*?(?=\n```)", language), text, perl = TRUE))[[1]], "\n")
}

test_that("the R code blocks print what their lines with #> show", {
  pdf(NULL)
  on.exit(dev.off())
  for (page in pages) {
    workspace <- new.env(parent = globalenv())
    for (lines in code_blocks(page, "r")) {
      printed <- capture.output(invisible(source(exprs = parse(text = lines), local = workspace, print.eval = TRUE)))
      shown <- sub("^#> ?", "", grep("^#>", lines, value = TRUE))
      expect_identical(trimws(printed, "right"), shown, label = paste(basename(page), lines[1]))
    }
  }
})

test_that("the calls in the tables of differences give what they show", {
  rows <- grep("^[|] `", readLines(file.path(checkout, "vignettes", "switching.md")), value = TRUE)
  expect_gt(length(rows), 20)
  for (cells in strsplit(gsub("`", "", substring(rows, 3)), " | ", fixed = TRUE)) {
    printed <- capture.output(cat(eval(str2lang(cells[1]))))
    expect_identical(trimws(printed[1]), cells[length(cells) - 1], label = cells[1])
  }
})

test_that("the formulas that convert the skewness and the kurtosis give those of the sample moments", {
  formulas <- code_blocks(file.path(checkout, "vignettes", "estimating.md"), "text")[[1]]
  # The page writes a product without its sign.
  formulas <- gsub("([0-9n)]) [(]", "\\1 * (", sub(".* = ", "", formulas))
  shape <- kStats(precip, type = "standardised")$estimate
  values <- list(G1 = shape[3], G2 = shape[4], n = length(precip))
  m <- function(r) mean((precip - mean(precip))^r)
  expect_equal(vapply(parse(text = formulas), eval, 0, values), c(m(3) / m(2)^1.5, m(4) / m(2)^2 - 3))
})

test_that("the Java code blocks print what their comments show, in a project that uses the installed artifacts", {
  blocks <- unlist(lapply(pages, code_blocks, "java"), recursive = FALSE)
  printed <- run_java(blocks)
  expect_identical(printed, sub(".*; // ", "", grep("println", unlist(blocks), value = TRUE)))
})

test_that("the demo prints the paper's results", {
  output <- run(file.path(R.home("bin"), "Rscript"), file.path(checkout, "rpkg", "demo", "paper.R"))
  for (result in c("14.02167", "12.65007", "-23.7379", "678.1045", "154.1177", "48.43243", " 7.7 ")) {
    expect_match(output, result, fixed = TRUE)
  }
})
