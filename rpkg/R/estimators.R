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
  entries <- unlist(engine("kTensor", given, order))
  variables <- given$width[1]
  dim(entries) <- rep(variables, order)
  labels <- variable_names(X)
  if (length(labels) == variables) dimnames(entries) <- rep(list(labels), order)
  entries
}
