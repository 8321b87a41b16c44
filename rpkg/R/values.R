# The functions that evaluate polynomials at numbers, and the conversions between moments and cumulants.

e_MFB <- function(pv = c(), pn = 0, pf = c(), pg = c(), b = FALSE) {
  engine("e_MFB", as_sequence(pv, "pv"), pn, as_sequence(pf, "pf"), as_sequence(pg, "pg"), b)
}

e_GCBellPol <- function(pv = c(), pn = 0, pyc = c(), pc = c(), b = FALSE) {
  engine("e_GCBellPol", as_sequence(pv, "pv"), pn, as_sequence(pyc, "pyc"), as_sequence(pc, "pc"), b)
}

e_eBellPol <- function(n = 1, m = 0, v = c(rep(1, n))) {
  given <- !missing(v)
  v <- if (given) leading_values(as_sequence(v, "v"), n)
  engine("e_eBellPol", n, m, v, !given)
}

bellTriangle <- function(n, v) {
  v <- leading_values(as_sequence(v, "v"), n)
  entries <- engine("bellTriangle", n, v)
  matrix(entries, sqrt(length(entries)))
}

# A Bell polynomial of order n uses only the first n values, so a long v is shortened before it is sent. If v or n is
# not a plain vector of the expected kind, v is sent whole, and the engine checks both.
leading_values <- function(v, n) {
  plain <- is.vector(v) && is.vector(n, "numeric") && length(n) == 1
  if (plain && isTRUE(n >= 0 && length(v) > n + 1)) v[seq_len(n + 1)] else v
}

momentsToCumulants <- function(m) {
  warn_of_summaries(m, "m", "moments about zero")
  series <- ordered_series(as_plain(m, "m"), "m")
  m <- series$values
  converted <- engine("momentsToCumulants", m)
  series$restore(converted)
}

cumulantsToMoments <- function(k) {
  warn_unless_cumulants(k)
  series <- ordered_series(as_plain(k, "k"), "k")
  k <- series$values
  converted <- engine("cumulantsToMoments", k)
  series$restore(converted)
}
