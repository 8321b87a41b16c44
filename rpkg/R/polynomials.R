MFB <- function(v = c(), n = 0) engine("MFB", v, n)

GCBellPol <- function(nv = c(), m = 1, b = FALSE) engine("GCBellPol", nv, m, b)

eBellPol <- function(n = 1, m = 0) engine("eBellPol", n, m)

oBellPol <- function(n = 1, m = 0) engine("oBellPol", n, m)

gpPart <- function(n = 0) engine("gpPart", n)

pPart <- function(n = 0) engine("pPart", n)

cum2mom <- function(n = 1) engine("cum2mom", n)

mom2cum <- function(n = 1) engine("mom2cum", n)

MFB2Set <- function(sExpr = "") engine("MFB2Set", sExpr)

Set2expr <- function(v = NULL) {
  result <- engine("Set2expr", v)
  if (!is.list(result)) return(result)
  # The one place where text is run: coefficients that are more than arithmetic.
  texts <- result[[1]]
  engine("Set2expr", v, texts, lapply(texts, evaluate_coefficient, parent.frame()))
}

evaluate_coefficient <- function(text, caller) {
  tryCatch(eval(parse(text = text), new.env(parent = caller)), error = function(e) {
    stop("Cannot evaluate the coefficient \"", strtrim(text, 60), "\": ", conditionMessage(e), call. = FALSE)
  })
}

nestedMFB <- function(v, n) engine("nestedMFB", v, n)

centralBellPol <- function(n, m = 0) engine("centralBellPol", n, m)

asExpression <- function(p) engine("asExpression", p)

asLatex <- function(p) engine("asLatex", p)

pPoly <- function(L = NULL) engine("pPoly", L)
