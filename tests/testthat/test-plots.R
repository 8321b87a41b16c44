# The text that a plot writes into a PDF, with its font size and where it starts, in points.
written <- function(table, ..., inches = 7) {
  file <- tempfile(fileext = ".pdf")
  pdf(file, inches, inches, compress = FALSE, useKerning = FALSE)
  on.exit(dev.off())
  drawn <- plot(table, ...)
  region <- list(x = grconvertX(0:1, "npc", "device"), y = grconvertY(0:1, "npc", "device"))
  top <- grconvertY(max(drawn$estimate + drawn$std.error, drawn$estimate, na.rm = TRUE), "user", "device")
  on.exit()
  dev.off()
  lines <- grep(" Tm [(].*[)] Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  numbers <- read.table(text = sub(".* Tf (.*) Tm .*", "\\1", lines))
  words <- sub(".* Tm [(](.*)[)] Tj$", "\\1", lines)
  text <- data.frame(text = words, size = numbers$V1, x = numbers$V5, y = numbers$V6)
  list(text = text, region = region, top_of_data = top)
}

in_groups <- function(names) {
  set.seed(1)
  kStats(rexp(100 * length(names)), by = list(warehouse = rep(names, 100)))
}

test_that("every group is named within the plot, and above the points", {
  pdf(NULL)
  on.exit(dev.off())
  for (count in c(1, 5, 13, 30)) {
    names <- paste("The regional distribution centre of", state.name[seq_len(count)])
    page <- expect_silent(written(in_groups(names)))
    legend <- page$text[match(names, page$text$text), ]
    plot.new()
    ends <- legend$x + 72 * strwidth(names, "inches") * legend$size / 12
    expect_true(all(legend$x > page$region$x[1] & ends < page$region$x[2]))
    expect_true(all(legend$y > page$top_of_data & legend$y + legend$size < page$region$y[2]))
    expect_gte(min(legend$size), 6)
  }
})

test_that("names that cannot fit keep their ends, and a legend that cannot fit gives a warning", {
  page <- expect_silent(written(in_groups(paste("From", strrep("far ", 80), c("east", "west")))))
  expect_length(grep("^From far.*[.]{3}.* (east|west)$", page$text$text), 2)
  expect_warning(written(in_groups(1:2000)), "no room to label 2000 series")
})

test_that("a plot takes one figure of a page", {
  pdf(NULL)
  on.exit(dev.off())
  par(mfrow = c(1, 3))
  plot(in_groups(1:3))
  plot(kStats(rivers))
  expect_identical(par("mfg")[2], 2L)
  expect_false(par("new"))
})

test_that("a series that cannot be drawn is named, with the cause", {
  pdf(NULL)
  on.exit(dev.off())
  for (type in c("cumulant", "central", "standardised")) {
    table <- kStats(airquality[1:4], type = type)
    expect_warning(drawn <- plot(table), "leaves out \"Ozone\", \"Solar.R\" [(]the data hold missing values")
    expect_identical(unique(drawn$variable), c("Wind", "Temp"))
    expect_silent(plot(kStats(airquality[1:4], type = type, na.rm = TRUE)))
    expect_error(plot(table[1:8, ]), "nothing to plot: \"Ozone\", \"Solar.R\" [(][^;]*na.rm = TRUE drops[)]$")
    expect_error(plot(kStats(c(1:9, NA), type = type)), "nothing to plot: the data hold missing values")
    expect_error(plot(kStats(c(1:9, Inf), type = type)), "infinite")
    expect_error(plot(kStats(1:2, type = type)), "too few data")
    expect_error(plot(kStats(rep(1, 9), type = type)), "no positive variance")
  }
  mixed <- kStats(c(rivers, 5, 5, 5, 5, 1), by = rep(c("a", "b", "c"), c(141, 4, 1)))
  expect_warning(plot(mixed), "\"b\" [(]the data have no positive variance[)]; \"c\" [(]there are too few data[)]")
  expect_warning(plot(subset(kStats(faithful), order > 2)), "row of order 2")
  expect_error(plot(mixed[0, ]), "no rows")
})

test_that("the plot says when its bars take the standard deviation as known", {
  has_note <- function(table) any(grepl("deviation as known.*standardised", written(table)$text$text))
  for (type in c("cumulant", "central")) expect_true(has_note(kStats(rivers, type = type)))
  for (type in c("standardised", "factorial")) expect_false(has_note(kStats(rivers, type = type)))
  expect_false(has_note(kStats(rivers, se = FALSE)))
})

test_that("an estimate without a standard error gets a dashed line that is longer than every bar", {
  # The lengths of the vertical lines that a plot writes into a PDF, and whether each is dashed.
  vertical_lines <- function(table) {
    file <- tempfile(fileext = ".pdf")
    pdf(file, compress = FALSE)
    plot(table, axes = FALSE)
    dev.off()
    lines <- readLines(file, warn = FALSE)
    styles <- grep(" 0 d$", lines, useBytes = TRUE)
    rows <- grep("^([0-9.]+) [0-9.]+ m \\1 [0-9.]+ l +S$", lines, useBytes = TRUE)
    ends <- read.table(text = lines[rows])
    data.frame(length = abs(ends$V5 - ends$V2), dashed = lines[styles[findInterval(rows, styles)]] != "[] 0 d")
  }
  table <- kStats(chickwts$weight, by = chickwts$feed, type = "standardised")
  missing <- sum(is.na(table$std.error[table$order > 2]))
  expect_gt(missing, 0)
  lines <- vertical_lines(table)
  expect_identical(sum(lines$dashed), missing)
  expect_gt(min(lines$length[lines$dashed]), max(lines$length[!lines$dashed]))

  note <- "Dashed line: no standard error"
  expect_true(note %in% written(table)$text$text)
  for (whole in list(kStats(rivers), table[1:3])) expect_false(note %in% written(whole)$text$text)
})
