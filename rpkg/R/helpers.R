list2Set <- function(v = c(0)) engine("list2Set", v)

list2m <- function(v = c(0)) engine("list2m", v)

m2Set <- function(v = c(0)) engine("m2Set", v)

mCoeff <- function(v = NULL, L = NULL) engine("mCoeff", v, L)

mpCart <- function(M1 = NULL, M2 = NULL) engine("mpCart", M1, M2)

pCart <- function(L) engine("pCart", L)

pPoly <- function(L = NULL) engine("pPoly", L)
