test_that("sums and estimates from Spark give exactly the results that R gets from the raw data", {
  set.seed(15)
  data <- data.frame(x = 1e9 + rexp(5000), y = rnorm(5000), w = rpois(5000, 2))
  path <- file.path(scratch(), "data.csv")
  writeLines(sprintf("%a,%a,%d", data$x, data$y, data$w), path)
  printed <- run_java(list(c(
    "import org.apache.spark.sql.SparkSession;",
    'SparkSession spark = SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();',
    "org.kstatistics.spark.KStatisticsFunctions.register(spark);",
    sprintf('var data = spark.read().schema("x DOUBLE, y DOUBLE, w INT").csv("%s").repartition(7);', path),
    'var sums = data.selectExpr("hex(ksums(6, x))", "hex(ksums(3, x, y))", "hex(ksums_weighted(4, w, x))").first();',
    "for (int i = 0; i < 3; i++) System.out.println(sums.getString(i));",
    'var shape = data.selectExpr("kstat(3, x, \'standardised\')", "kstats(4, x, \'central\')[3].std_error").first();',
    "for (int i = 0; i < 2; i++) System.out.println(Double.toHexString(shape.getDouble(i)));",
    "spark.stop();"
  )))
  expect_identical(
    as.double(printed[4:5]),
    c(kStats(data$x, type = "standardised")$estimate[3], kStats(data$x, type = "central")$std.error[4])
  )
  printed <- printed[1:3]
  bytes <- lapply(regmatches(printed, gregexpr("..", printed)), function(pairs) as.raw(strtoi(pairs, 16L)))
  sums <- lapply(bytes, kSums)

  expect_identical(sapply(1:6, nKS, sums[[1]]), sapply(1:6, nKS, data$x))
  expect_identical(nKM(c(2, 1), sums[[2]]), nKM(c(2, 1), data[c("x", "y")]))
  expect_identical(nKS(4, sums[[3]]), nKS(4, rep(data$x, data$w)))
  expect_identical(bytes[[1]], as.raw(kSums(data$x, 6)))
})

test_that("the manual's query for windows of time gives what kRolling does", {
  page <- readLines(file.path(checkout, "vignettes", "groups.md"))
  query <- paste(page[match("```sql", page) + 1:2], collapse = " ")
  air <- na.omit(data.frame(day = as.Date("1973-05-01") + 0:152, stack(airquality[c("Ozone", "Solar.R")])))
  path <- file.path(scratch(), "air.csv")
  write.table(air, path, quote = FALSE, sep = ",", row.names = FALSE, col.names = FALSE)
  printed <- run_java(list(c(
    "import org.apache.spark.sql.SparkSession;",
    'SparkSession spark = SparkSession.builder().master("local[1]").config("spark.ui.enabled", false).getOrCreate();',
    "org.kstatistics.spark.KStatisticsFunctions.register(spark);",
    sprintf('spark.read().schema("day DATE, x DOUBLE, instrument STRING").csv("%s").createTempView("air");', path),
    sprintf('for (var row : spark.sql("%s").orderBy("instrument", "day").select("skewness").collectAsList())', query),
    '  System.out.println(row.isNullAt(0) ? "NA" : Double.toHexString(row.getDouble(0)));',
    "spark.stop();"
  )))
  expect_identical(
    as.double(replace(printed, printed == "NA", NA)),
    kRolling(air$values, 30, 3, FALSE, "standardised", FALSE, index = air$day, by = air$ind, min.n = 15)
  )
})
