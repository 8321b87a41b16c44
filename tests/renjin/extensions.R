# Calls that the recorded conformance cases do not cover: the functions that this package adds, data in R's various
# classes, and data and results that are large enough to be sent in several parts. GNU R and Renjin each evaluate the
# calls in this file, and must give the same values, printed output, warnings and R errors.
x <- c(1, 2, 3, 5, 8, 13, 4, 9, 6, 11, 7, 30)
y <- c(2, 7, 1, 8, 3, 1, 8, 2, 8, 4, 5, 9)
w <- c(1, 2, 0, 1, 3, 1, 1, 2, 1, 1, 4, 1)
key <- rep(c("b", "a"), 6)
frame <- data.frame(x = x, y = y)
long <- (seq_len(200000) * 7919) %% 1009
k <- c(1, 2, 0.5, 0.25)

printed <- function(value) {
  print(value)
  NULL
}

lines_of <- function(table, ...) {
  file <- tempfile()
  sink(file)
  tryCatch(print(table, ...), finally = sink())
  readLines(file)
}

# The two interpreters lay a table out differently, so only its printed numbers are compared.
shown <- function(table, ...) {
  cells <- unlist(strsplit(trimws(lines_of(table, ...)[1 + seq_len(nrow(table))]), " +"))
  sprintf("%.2e", as.double(cells))
}

# What is printed below a table.
notes <- function(table) grep("^(Type|No std)", lines_of(table), value = TRUE)

alist(
  # The original's functions
  nKS(2, long),
  nKM(c(1, 1), cbind(long, -seq_along(long))),
  nKM(c(2, 1), data.frame(a = long, b = rev(long))),
  nKM(c(0, 1, 1), data.frame(id = key, x = x, y = y)),
  nKM(c(1, 1), data.frame(a = c(1, 4), b = c(10, 30))),
  nKS(2, as.Date("2024-01-01") + x),
  nKS(2, strptime(paste0("2024-01-0", x[1:5]), "%Y-%m-%d", tz = "UTC")),
  nKS(1, as.difftime(x, units = "mins")),
  nKS(1, list(as.difftime(30, units = "secs"), as.difftime(2, units = "mins"))),
  nKS(2, I(x)),
  nKS(2, factor(x)),
  e_eBellPol(2, 0, c("1/3", "-1/9")),
  e_eBellPol(3, 2, I(1:3)),
  intPart(1e9),

  # Ambiguous input
  nKS(2, cbind(x, y)),
  kStats(cbind(a = 1, b = 2, c = 4), 2),
  kTensor(list(a = x, b = y), 2),
  e_eBellPol(3, 2, rbind(1:3, 4:6)),
  pPoly(list(1:2, diag(2))),
  kStats(x, 2, weights = as.difftime(w, units = "hours")),
  kStats(x, 2, weights = replace(w, 2, NA), na.rm = TRUE),
  kStats(table(w), 2),
  kStats(0:4, 2, weights = table(w)),
  kVcov(kStats(x), 1),
  qCornishFisher(0.9, c(mean = 0, sd = 2, skewness = 0.5)),
  cumulantsToMoments(c(mean = 0, sd = 2)),

  # List helpers
  pCart(list(1:200 + 0, 1:200 + 0)),
  pCart(list(c("a", "b"), list(1, "c"))),
  list2m(list(c(1, 2), "a", c(1, 2), TRUE)),
  list2Set(c("a", NA, "b", "a")),
  m2Set(list(list(list(c(1, 0), c(0, 1)), 2), list(list(c(1, 0)), 1))),
  mCoeff("a", list(list("b", 2), list("a", 3))),
  mpCart(list(list(list(c(1, 0)), 2)), list(list(list(c(0, 1)), 3), list(list(c(1, 1)), -1))),
  nPerm(c("a", "b", "c")),
  pPoly(list(c(1, -1), c(1, 1))),

  # Tables
  kStats(x),
  kStats(long, 3),
  kStats(frame, 3),
  kStats(cbind(x, y), 2),
  kStats(matrix(c(x, y), 12), 2, se = FALSE),
  kStats(c(x, NA), 2),
  kStats(c(x, NA), 2, na.rm = TRUE),
  kStats(x, 3, weights = w),
  kStats(x, 2, by = key),
  kStats(x, 2, by = factor(key, c("b", "unused", "a"))),
  kStats(x, 2, by = replace(rep(3:1, 4), 2, NA)),
  kStats(x, 2, by = as.Date("2024-01-01") + rep(0:1, 6)),
  kStats(frame, 2, weights = w, by = list(key = key, late = seq_along(x) > 6)),
  kStats(frame, 1, by = data.frame(key = factor(key), half = rep(c(0.5, 1.5), each = 6))),
  kStats(long, 2, weights = long %% 3, by = long %% 4),
  kStats(x, type = "central"),
  kStats(x, type = "factorial"),
  kStats(frame, type = "stand"),
  kStats(x, type = "other"),
  kStats(x, weights = -w),
  kStats(data.frame(x = x, key = factor(key))),
  kStats(x, type = "central")[2:3, c("order", "estimate")],
  c(rbind(kStats(x, 2), kStats(y, 2))),
  shown(kStats(x / 1000)),
  shown(kStats(x * -1e6)),
  shown(kStats(x / 7, 2, by = rep(c(1e-5, 2e-4), 6), type = "standardised")),
  kStats(x, type = "standardised", se = "normal"),
  kStats(frame, by = "key"),
  kStats(split(x, key)),
  notes(kStats(x, 7, type = "central")),
  notes(kStats(frame, by = key, se = "normal")[3:8, ]),
  notes(kStats(kSums(x))[3:4, c("order", "estimate", "std.error")]),
  notes(rbind(kStats(x, type = "central"), kStats(y, type = "central"))[5:8, 1:2]),
  qCornishFisher(0.6, rbind(kStats(x), kStats(y))[5:8, ]),
  notes(rbind.data.frame(kStats(x[1:5]), kStats(y))),
  notes(kStats(kSums(x, 2), 2, type = "standardised")),
  all.equal(kStats(x), kStats(x)[1:4, ]),
  head(kStats(x), 2),
  kStats(x)[0, ],
  subset(kStats(x, by = key), order == 2),
  kStats(x, 2, by = addNA(factor(key)), weights = w),
  kVcov(x, 3),
  kVcov(frame, 2, weights = w),
  kVcov(x, 2, by = key, type = "central"),
  kRolling(x, 5, 3),
  kRolling(c(x, NA, y), 6, type = "standardised", na.rm = TRUE),
  kRolling(long, 50, 2),
  kRolling(x, 5, 2, all.orders = FALSE),
  kRolling(cbind(x, y), 5, 2, all.orders = FALSE),
  c(kRolling(frame, 5, 2, all.orders = FALSE)),
  c(kRolling(data.frame(day = as.Date("2024-01-01") + 1:12, x = x), 5, 2, all.orders = FALSE)),
  kRolling(t(x), 5, 2, all.orders = FALSE),
  kRolling(x, as.difftime(3, units = "days"), 2),
  kRolling(x, as.difftime(72, units = "hours"), 2, index = as.Date("2024-01-01") + (1:12 * 5) %% 7, by = key),
  kRolling(long, 50, 2, index = rev(seq_along(long)) %/% 3),
  kRolling(cbind(x, y), 4, 2, all.orders = FALSE, by = replace(key, 2, NA), min.n = 3),
  kRolling(x, 90, 1, index = as.POSIXct("2024-01-01", tz = "UTC") + 60 * (1:12)),
  kRolling(x, 3, index = c(1:11, NA)),
  kRolling(x, 3, index = key),
  kRolling(x, 3, 2, min.n = 1),
  kRolling(x, Inf, 2, by = list(key, w > 1)),
  kRolling(numeric(), 3, index = numeric(), by = character()),
  c(kRolling(data.frame(w, x), 3, 1, all.orders = FALSE, index = w)),
  c(kRolling(data.frame(year = 2001:2012, x = x), 5, 2, all.orders = FALSE)),
  kTensor(frame, 3),
  kTensor(array(c(x, y), c(12, 2, 1)), 2),
  kTensor(data.frame(x = x, key = factor(key)), 2),

  # Sums
  kSums(x),
  as.raw(kSums(frame, 3, w)),
  kSums(x) + kSums(y),
  kSums(c(x, y)) - kSums(y),
  kSums(as.raw(kSums(long))),
  kSums(x)[c(1, 1)] + kSums(y)[c(1, 1)],
  kSums(x)[c(1, 1)] + kSums(y),
  names(kSums(x)),
  kSums(x) * 2,
  -kSums(x),
  kStats(kSums(frame, 6), 3),
  kVcov(kSums(x), 2),
  nKM(c(2, 1), kSums(frame)),
  kTensor(kSums(frame), 2),
  kSums(as.difftime(x, units = "secs")) + kSums(as.difftime(y, units = "hours")),
  kSums(as.difftime(x, units = "secs")) + kSums(y),
  Reduce(`+`, sapply(split(x, key), kSums)),
  as.numeric(kSums(x)),
  mean(kSums(x)),
  printed(kSums(x)),
  printed(kSums(data.frame(x = c(x, NA), y = c(Inf, y)))),

  # Series expansions, partitions and polynomials
  samplingCumulant(c(2, 2)),
  dEdgeworth(c(a = 0, b = 1.5, c = NA), k),
  dEdgeworth(long / 200, k),
  pEdgeworth(matrix(1:4, 2), k, lower.tail = FALSE),
  pEdgeworth(10, kStats(x)),
  pEdgeworth(10, kStats(frame)),
  qCornishFisher(c(0, 0.025, 0.5, 1), k),
  qCornishFisher(0.9, c("2" = 4, "1" = 1)),
  partitionsInto(c(2, 2), 2),
  partitionsInto(7, 3),
  countPartitions(rep(2, 8)),
  countPartitions(c(3, 3), 2),
  logBellPol(300, 20, log(1:300)),
  logBellPol(4, 0, log(1:4), c(1, -1, 1, -1)),
  bellTriangle(3, c(1, 1, 1)),
  cumulantsToMoments(rep(1, 5)),
  cumulantsToMoments(tapply(c(0, 1, 0, 0), 1:4, sum)),
  momentsToCumulants(t(c(1, 2, 6, 24))),
  kFormula(3),
  nestedMFB(1, c(1, 1)),
  centralBellPol(2, 2),
  asExpression("3(y2^2)"),
  asLatex(eBellPol(4, 2))
)
