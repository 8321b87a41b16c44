nKS <- function(v = NULL, V = NULL) {
  given <- observations(V)
  engine("nKS", v, given$shape, values = given$values)
}

nKM <- function(v = NULL, V = NULL) {
  given <- observations(V)
  engine("nKM", v, given$shape, values = given$values)
}

nPS <- function(v = NULL, V = NULL) {
  given <- observations(V)
  engine("nPS", v, given$shape, values = given$values)
}

nPM <- function(v = NULL, V = NULL) {
  given <- observations(V)
  engine("nPM", v, given$shape, values = given$values)
}

nPolyk <- function(L = NULL, data = NULL, bhelp = NULL) {
  given <- observations(data)
  engine("nPolyk", L, given$shape, bhelp, values = given$values)
}

powS <- function(vn = NULL, lvd = NULL) {
  given <- observations(lvd)
  engine("powS", vn, given$shape, values = given$values)
}

kFormula <- function(L) engine("kFormula", L)

kTensor <- function(X, order) {
  given <- observations(X)
  entries <- engine("kTensor", given$shape, order, values = given$values)
  labels <- if (is.list(X) && !is.data.frame(X)) names(X[[1]]) else colnames(X)
  variables <- given$shape[[4]][1]
  array(entries, rep(variables, order), if (length(labels) == variables) rep(list(labels), order))
}
