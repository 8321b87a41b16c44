# Ordinary programs: each kind of value that the package returns, through what R users do to such values, into each use.
x <- airquality$Wind
y <- airquality$Temp
g <- airquality$Month
day <- as.Date("1973-05-01") + seq_along(x) - 1
pairs <- Map(c, x, y)
reloaded <- function(value) unserialize(serialize(value, NULL))
must_equal <- function(one, other) stopifnot(isTRUE(all.equal(one, other)))

saved <- function(release, file) {
  stopifnot(packageVersion("kStatisticsJ") >= release)
  readRDS(file.path("tests", "releases", release, file))
}

# Runs code in a new R process under a generous cap on memory, and returns what it prints.
under_cap <- function(code) {
  command <- paste("ulimit -v 30000000 &&", shQuote(file.path(R.home("bin"), "Rscript")), "-e", shQuote(code))
  system(command, intern = TRUE, ignore.stderr = TRUE)
}

table_uses <- c("t", "plot(t)", "pEdgeworth(9, t)", "length(capture.output(print(t))) > 0")

tables <- crossed(
  "k <- <table>; t <- <habit>; <use>",
  table = c(
    "kStats(x)", "kStats(x, se = FALSE)", "kStats(x, type = 'central')",
    "kStats(x, type = 'standardised', se = 'normal')", "kStats(x, by = g)", "kStats(airquality[1:2], na.rm = TRUE)",
    "kStats(kSums(x))", "rbind(kStats(x), kStats(y))", "rbind(kStats(x), kStats(y, type = 'central'))"
  ),
  habit = c(
    "k", "reloaded(k)", "head(k, 4)", "tail(k, 2)", "k[k$order > 2, ]", "k[c('order', 'estimate')]",
    "subset(k, order < 4)", "k[order(-k$order), ]", "transform(k, z = 1)", "rbind(k[1:2, ], k[3:4, ])",
    "filter(k, order > 1)", "mutate(k, label = 'a')", "slice(k, 1:4)", "head(drop_na(k, estimate), 4)", "as_tibble(k)",
    "as.data.table(k)", "head(inner_join(k, data.frame(order = 1:4, label = letters[1:4]), by = 'order'), 4)",
    "full_join(k, select(kStats(x, type = 'standardised'), order, skew = estimate), by = 'order')",
    "bind_rows(a = k, b = k, .id = 'copy')", "list_rbind(list(a = k, b = k), names_to = 'copy')"
  ),
  use = table_uses
)

# Two samples are joined, passed through a habit, and taken apart again.
joins <- crossed(
  "a <- kStats(x); b <- <second>; k <- <join>; t <- <part>; <use>",
  second = c("kStats(y)", "kStats(x, type = 'central')", "kStats(y, type = 'factorial')"),
  join = c(
    "rbind(a, b)", "rbind(b, a)", "drop_na(rbind(b, a), estimate)", "bind_rows(a, b)", "bind_rows(b, a)",
    "left_join(rbind(a, b), data.frame(order = 4:1, z = 1), by = 'order')",
    "do.call(rbind, nest(mutate(rbind(a, b), id = rep(1:2, each = 4)), data = -id)$data)"
  ),
  part = c("k[1:4, ]", "k[5:8, ]", "k[3:4, ]", "k[7:8, ]"),
  use = c("plot(t)", "pEdgeworth(9, t)")
)

stored <- crossed(
  "k <- saved(<file>)[[<number>]]; t <- <part>; <use>",
  file = c("'1.2.0', 'joins.rds'", "'1.2.1', 'joins.rds'"), number = 1:4,
  part = c("k[1:4, ]", "k[5:8, ]", "k[7:8, ]"), use = c("plot(t)", "pEdgeworth(9, t)")
)

sums <- crossed(
  "s <- <sums>; <use>",
  sums = c(
    "kSums(x)", "reloaded(kSums(x))", "kSums(x[1:50]) + kSums(x[-(1:50)])", "kSums(c(x, 7)) - kSums(7)",
    "lapply(split(x, g), kSums)[[2]]", "sapply(split(x, g), kSums)[[2]]", "tapply(x, g, kSums)[[2]]",
    "Reduce(`+`, map(split(x, g), kSums))", "summarise(group_by(airquality, Month), s = list(kSums(Wind)))$s[[2]]",
    "summarise(group_by(airquality, Month), s = kSums(Wind))$s[[2]]",
    "data.table(x, g)[, .(s = list(kSums(x))), by = g]$s[[2]]",
    "modifyList(list(s = kSums(y)), list(s = kSums(x)))$s",
    "utils::modifyList(list(s = kSums(y)), list(s = kSums(x)))$s",
    "modifyList(list(s = list()), list(s = kSums(x)))$s", "modifyList(list(s = NULL), list(s = kSums(x)))$s"
  ),
  use = c("nKS(3, s)", "kStats(s)", "as.raw(s + s)", "must_equal(s, kSums(x))", "kVcov(s, 2)")
)

windows <- crossed(
  "kRolling(<series>, <window>, <order>, all.orders = <all>)",
  series = c(
    "x[1:9]", "c(1, NA, 4, 8, 9)", "ts(x[1:9], start = 2001)", "cbind(x, y)[1:9, ]",
    "cbind(x, y, g)[1, , drop = FALSE]",
    "zoo::zoo(x[1:9], day[1:9])", "xts::xts(cbind(x, y)[1:9, ], day[1:9])", "airquality[1:9, 3:4]",
    "tibble(x, y)[1:9, ]", "data.frame(lap = hms::hms(y), x)[1:9, ]", "diff(day[y > 85])", "data.frame(day, x)[1:9, ]",
    "data.frame(year = 2001:2009, x = x[1:9])", "group_by(airquality[25:40, c(3, 5)], Month)", "numeric()"
  ),
  window = c("1", "3", "Inf"), order = c("1", "2"), all = c("TRUE", "FALSE")
)

long_windows <- crossed(
  "kRolling(<series>, <window>, 4, <na.rm>, '<type>')",
  series = c("airquality$Ozone", "1e9 + rep(x, 40)", "c(y, Inf, y, NaN, y)"),
  window = c("5", "100", "Inf", "as.difftime(7, units = 'days')"), na.rm = c("TRUE", "FALSE"),
  type = c("cumulant", "standardised")
)

data <- crossed(
  "d <- <data>; <use>",
  data = c(
    "y", "x > 9", "as.list(x)", "cbind(x)", "rbind(x)", "ts(x)", "day", "diff(day[y > 85])", "c(x, NA)", "x[1:3]",
    "rep(2, 9)", "bit64::as.integer64(y)", "table(g)", "airquality[3:4]", "kStats(x, 2)"
  ),
  use = c(
    "nKS(3, d)", "nPS(c(2, 1), d)", "nPolyk(2, d)", "powS(3, d)", "kStats(d)", "kStats(d, 3, TRUE, type = 'factorial')",
    "kStats(d, type = 'standardised', se = 'normal')", "kVcov(d, 2)", "kTensor(d, 2)", "kSums(d)"
  )
)

groups <- crossed(
  "kStats(x, 2, by = <by>, weights = <weights>)",
  by = c("g", "month.name[g]", "list(g, hot = y > 80)", "addNA(cut(y, c(60, 80, 99)))", "addNA(g)", "day - day %% 7"),
  weights = c("NULL", "y", "y %% 3")
)

joint <- crossed(
  "d <- <data>; <use>",
  data = c("pairs", "cbind(x, y)", "tibble(x, y)", "kSums(cbind(x, y))"),
  use = c("nKM(c(2, 1), d)", "nPM(list(c(1, 0), c(1, 1)), d)", "nPolyk(c(1, 1), d)", "kTensor(d, 3)")
)

polynomials <- crossed(
  "p <- <polynomial>; <use>",
  polynomial = c(
    "MFB(c(2, 1), 2)", "nestedMFB(3, c(1, 1))", "GCBellPol(c(2, 1), 2)", "eBellPol(5, 3)", "oBellPol(5, 2)",
    "centralBellPol(5, 3)", "gpPart(4)", "pPart(4)", "cum2mom(c(2, 1))", "mom2cum(4)", "kFormula(list(2, 1))",
    "samplingCumulant(c(2, 3))", "e_GCBellPol(2, 1, pc = c(-2, 3))"
  ),
  use = c("p", "capture.output(p)", "paste('f =', p)", "asLatex(p)", "asExpression(p)")
)

listings <- crossed(
  "l <- <listing>; <use>",
  listing = c(
    "intPart(5)", "mkmSet(c(2, 1))", "mkT(c(2, 1), 2)", "partitionsInto(c(2, 2), 2)", "nPerm(c(1, 2, 2))",
    "pCart(list(1:2, c('a', 'b')))", "list2m(c(1, 1, 3))", "list2Set(c(1, 1, 3))", "m2Set(list(list(c(1, 1), 2)))",
    "mpCart(list(list(list(1), 2)), list(list(list(3), 4)))", "MFB2Set(MFB(3, 1))"
  ),
  use = c("l", "rev(l)", "unlist(l)", "capture.output(l)")
)

series <- crossed(
  "k <- <cumulants>; <use>",
  cumulants = c(
    "c(0, 1, 0.2, 0.1)", "kStats(x)$estimate", "c(`2` = 2, `1` = 1)", "kRolling(x, 50)[60, ]",
    "c(mean = 0, sd = 2, skewness = 0.5, kurtosis = 1)"
  ),
  use = c(
    "dEdgeworth(ts(0:2), k)", "pEdgeworth(c(a = 1), k, FALSE)", "qCornishFisher(0.9, k)", "cumulantsToMoments(k)",
    "momentsToCumulants(k)", "bellTriangle(2, k)", "e_eBellPol(2, 1, k)"
  )
)

others <- c(
  "must_equal(kStats(x)[1:2, ], kStats(x, 2))", "must_equal(rbind(kStats(x), kStats(y))[1:4, ], kStats(x))",
  "must_equal(kStats(kSums(x, 8)), kStats(x))", "must_equal(head(bind_rows(kStats(x), kStats(y)), 4), kStats(x))",
  "must_equal(rbind(kStats(x), kStats(y)), bind_rows(kStats(x), kStats(y)))",
  "attributes(as.data.frame(rbind(kStats(x), kStats(y))[5:8, ]))[c('names', 'sd')]",
  "as.matrix(kStats(x))[3, ]", "as.matrix(kStats(x))['3', ]",
  "attr(kStats(x), 'observations')", "attr(kStats(x), 'sd')",
  "plot(list_rbind(map(list(x, y), kStats))[c('order', 'estimate')])",
  "plot(list_rbind(map(list(x, y), kStats))[c('estimate', 'std.error')])",
  "kRolling(rbind(c(1, 10, 100)), Inf, 1, all.orders = FALSE)",
  "s <- summarise(group_by(mtcars, cyl), s = kSums(mpg)); with(left_join(s, s[-1, ], 'cyl'), format(s.x + s.y))",
  "countPartitions(c(3, 3))", "countP(c(2, 1))", "nStirling2(9, 4)", "ff(6, 3)", "mCoeff(1, list(list(1, 7)))",
  "e_MFB(c(1, 1), 1, 1:2, 1:3)", "Set2expr(MFB2Set(MFB(3, 1)))", "pPoly(list(c(1, 2), c(3, 4)))",
  "logBellPol(9, 3, log(1:9))", "lib <- tempfile(); dir.create(lib); installAlias(lib); dir(lib)",
  "under_cap('options(java.parameters = \"-Dkstatistics.maxEntries=1\"); cat(class(try(kStatisticsJ::intPart(5))))')"
)

c(tables, joins, stored, sums, windows, long_windows, data, groups, joint, polynomials, listings, series, others)
