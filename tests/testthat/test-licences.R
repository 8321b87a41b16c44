test_that("each jar that bundles a library carries that library's licence texts, and ours", {
  spark <- c("spark", "spark_2.12")
  built <- sprintf("java/%s/target/kstatistics-%s-%s.jar", spark, spark, packageVersion("kStatisticsJ"))
  expect_licences(system.file("java", "kStatisticsJ.jar", package = "kStatisticsJ"))
  for (jar in file.path(checkout, c(built, "target/kStatisticsJ-renjin.jar"))) expect_licences(jar)
})
