# What the corpus leaves out: the added functions, and data and results large enough to cross in pieces.
case <- function(fn, args, value) list(call = fn, fn = fn, args = args, expected = list(value = value))
n <- 200000
ordered_pairs <- lapply(seq_len(200^2) - 1, function(i) c(i %/% 200, i %% 200) + 1)

list(
  case("nKS", list(2, seq_len(n) + 0), n * (n + 1) / 12),
  case("nKM", list(c(1, 1), cbind(seq_len(n), -seq_len(n))), -n * (n + 1) / 12),
  case("pCart", list(list(1:200 + 0, 1:200 + 0)), ordered_pairs),
  case("kTensor", list(cbind(c(1, 2, 3), c(2, 4, 6)), 2), matrix(c(1, 2, 2, 4), 2)),
  case("bellTriangle", list(3, c(1, 1, 1)), matrix(c(1, 1, 1, 0, 1, 3, 0, 0, 1), 3)),
  case("cumulantsToMoments", list(rep(1, 5)), c(1, 2, 5, 15, 52)),
  case("momentsToCumulants", list(c(1, 2, 5, 15, 52)), rep(1, 5)),
  case("countPartitions", list(rep(2, 8)), 132315780),
  case("nestedMFB", list(1, c(1, 1)), noquote("f[1]g[1]h[1]")),
  case("centralBellPol", list(2, 2), noquote("(y1^2)")),
  case("asExpression", list("3(y2^2)"), quote(3 * y2^2)),
  list(call = "intPart(1e9)", fn = "intPart", args = list(1e9), expected = list(error = "limit"))
)
