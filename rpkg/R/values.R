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
  matrix(unlist(columns), n, n)
}

momentsToCumulants <- function(m) engine("momentsToCumulants", m)

cumulantsToMoments <- function(k) engine("cumulantsToMoments", k)
