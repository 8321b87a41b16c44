# Runs the R blocks of a page. Lines that start with "#> " hold what the code above them prints.
expect_page_runs <- function(page) {
  text <- paste(readLines(page, encoding = "UTF-8"), collapse = "\n")
  blocks <- regmatches(text, gregexpr("(?s)```r\n\\K.*?(?=\n```)", text, perl = TRUE))[[1]]
  workspace <- new.env(parent = globalenv())
  for (lines in strsplit(blocks, "\n")) {
    printed <- capture.output(source(exprs = parse(text = lines), local = workspace, print.eval = TRUE))
    shown <- sub("^#> ?", "", grep("^#>", lines, value = TRUE))
    expect_identical(trimws(printed, "right"), shown, label = paste(basename(page), lines[1]))
  }
  length(blocks)
}

test_that("the manual's R code prints what the manual shows", {
  pdf(NULL)
  on.exit(dev.off())
  pages <- c(file.path(checkout, "README.md"), list.files(file.path(checkout, "vignettes"), "md$", full.names = TRUE))
  expect_gt(sum(vapply(pages, expect_page_runs, 0)), 10)
})

test_that("the demo prints the paper's results", {
  output <- run(file.path(R.home("bin"), "Rscript"), file.path(checkout, "rpkg", "demo", "paper.R"))
  for (result in c("14.02167", "12.65007", "-23.7379", "678.1045", "154.1177", "48.43243", " 7.7 ")) {
    expect_match(output, result, fixed = TRUE)
  }
})
