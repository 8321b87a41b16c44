e_MFB <- function(pv = c(), pn = 0, pf = c(), pg = c(), b = FALSE) {
  engine("e_MFB", pv, pn, pf, pg, b)
}

e_GCBellPol <- function(pv = c(), pn = 0, pyc = c(), pc = c(), b = FALSE) {
  engine("e_GCBellPol", pv, pn, pyc, pc, b)
}

e_eBellPol <- function(n = 1, m = 0, v = c(rep(1, n))) {
  engine("e_eBellPol", n, m, if (!missing(v)) v, missing(v))
}

bellTriangle <- function(n, v) {
  columns <- engine("bellTriangle", n, v)
  matrix(unlist(columns), length(columns))
}

momentsToCumulants <- function(m) {
  series <- ordered_series(as_plain(m, "m"), "m")
  m <- series$values
  converted <- engine("momentsToCumulants", m)
  series$restore(converted)
}

cumulantsToMoments <- function(k) {
  series <- ordered_series(as_plain(k, "k"), "k")
  k <- series$values
  converted <- engine("cumulantsToMoments", k)
  series$restore(converted)
}
