intPart <- function(n = 0, vOutput = FALSE) engine("intPart", n, vOutput)

mkmSet <- function(vPar = NULL, vOutput = FALSE) engine("mkmSet", vPar, vOutput)

mkT <- function(v = c(), n = 0, vOutput = FALSE) engine("mkT", v, n, vOutput)

countP <- function(v = c(1)) engine("countP", v)

nStirling2 <- function(n, k) engine("nStirling2", n, k)

ff <- function(n = 1, k) engine("ff", n, k)
