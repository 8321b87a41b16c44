nKS <- function(v = NULL, V = NULL) engine("nKS", v, observations(V, "V"))

nKM <- function(v = NULL, V = NULL) engine("nKM", v, observations(V, "V"))

nPS <- function(v = NULL, V = NULL) engine("nPS", v, observations(V, "V"))

nPM <- function(v = NULL, V = NULL) engine("nPM", v, observations(V, "V"))

nPolyk <- function(L = NULL, data = NULL, bhelp = NULL) engine("nPolyk", L, observations(data, "data"), bhelp)

powS <- function(vn = NULL, lvd = NULL) engine("powS", vn, observations(lvd, "lvd"))

kFormula <- function(L) engine("kFormula", L)

kTensor <- function(X, order) {
  order <- as_plain(order, "order")
  given <- observations(X, "X")
  entries <- engine("kTensor", given, order)
  labels <- if (given$kind == "list") names(X[[1]]) else colnames(X)
  variables <- given$width[1]
  array(entries, rep(variables, order), if (length(labels) == variables) rep(list(labels), order))
}
