test_that("every function refuses what it could not finish, and names the option", {
  messages <- in_new_r({
    library(kStatisticsJ)
    x <- rnorm(60000)
    xy <- cbind(x, x^2)
    brackets <- paste0(strrep("(", 1e5), 1, strrep(")", 1e5))
    pairs <- rep(list(list(1, 1)), 20000)
    calls <- expression(
      intPart(1e9), intPart(200, TRUE), mkmSet(rep(1, 40)), mkmSet(c(500, 500)), mkT(c(30, 30), 9), mkT(1, 1e9),
      nPerm(1:30), countPartitions(rep(9, 12)),
      MFB(c(30, 30), 9), MFB(1, 1e9), nestedMFB(30, c(3, 3)), GCBellPol(c(30, 30), 9), eBellPol(500), oBellPol(500, 40),
      centralBellPol(900), gpPart(500), pPart(1e7), cum2mom(rep(1, 40)), mom2cum(500),
      nKS(50000, x), nKM(c(500, 500), xy), nPS(rep(50, 50), x), nPM(list(c(200, 200), c(200, 200)), xy),
      nPolyk(50000, x), kStats(x, 20000), kTensor(matrix(x, 100), 6), kFormula(500),
      e_MFB(1, 1, "f[1]=1, g[1]=9^9^9^9"), e_MFB(1, 1, paste0("f[1]=1, g[1]=", brackets)),
      e_MFB(c(30, 30), 9, x, x), e_GCBellPol(1, 1, "g[1]=factorial(10^9)"), e_GCBellPol(c(30, 30), 9, x, x),
      e_eBellPol(50000, 0, x), e_eBellPol(1e9), bellTriangle(50000, x), momentsToCumulants(x), cumulantsToMoments(x),
      Set2expr(list(c("1", "9^9^9^9", "x", "1", "1"))), Set2expr(list(c("1", brackets, "x", "1", "1"))),
      pCart(rep(list(1:10), 20)), mpCart(pairs, pairs), pPoly(rep(list(x), 30))
    )
    refusal <- function(call) tryCatch(paste("returned", class(eval(call))), error = conditionMessage)
    setNames(vapply(calls, refusal, ""), as.character(calls))
  })$value
  for (call in names(messages)) {
    expect_match(messages[[call]], "needs .*[0-9].* past the limit .*options\\(kStatisticsJ[.]max", label = call)
  }
})

test_that("an option moves a limit", {
  old <- options(kStatisticsJ.maxEntries = 41)
  on.exit(options(old))
  expect_error(intPart(10), "42 entries, past the limit of 41")
  options(kStatisticsJ.maxEntries = 42)
  expect_length(intPart(10), 42)
  options(kStatisticsJ.maxEntries = "many")
  expect_error(intPart(10), "kStatisticsJ.maxEntries")
})
