# The exported functions that write polynomials as text, convert that text, and multiply polynomials.

MFB <- function(v = c(), n = 0) engine("MFB", as_sequence(v, "v"), n)

GCBellPol <- function(nv = c(), m = 1, b = FALSE) engine("GCBellPol", as_sequence(nv, "nv"), m, b)

eBellPol <- function(n = 1, m = 0) engine("eBellPol", as_sequence(n, "n"), m)

oBellPol <- function(n = 1, m = 0) engine("oBellPol", n, m)

gpPart <- function(n = 0) engine("gpPart", n)

pPart <- function(n = 0) engine("pPart", n)

cum2mom <- function(n = 1) engine("cum2mom", as_sequence(n, "n"))

mom2cum <- function(n = 1) engine("mom2cum", as_sequence(n, "n"))

MFB2Set <- function(sExpr = "") {
  refuse_code(sExpr, "sExpr")
  engine("MFB2Set", sExpr)
}

Set2expr <- function(v = NULL) {
  packed <- packed_rows(v)
  if (!is.null(packed)) v <- NULL
  result <- engine("Set2expr", v, NULL, NULL, packed)
  if (!is.list(result)) return(result)
  # The engine has returned the coefficients that are not plain arithmetic. As in kStatistics, R evaluates them in the
  # caller's frame. This is the only place in the package where a user's text is run as code.
  texts <- result$texts
  engine("Set2expr", v, texts, lapply(texts, evaluate_coefficient, parent.frame()), packed)
}

# A long list of rows repeats a few strings many times, so it is faster to send all its fields as one factor. Returns
# that factor, or NULL if the list is short or is not made of rows of five strings.
packed_rows <- function(rows) {
  if (!is.list(rows) || length(rows) < 1000 || any(lengths(rows) != 5)) return(NULL)
  fields <- if (all(vapply(rows, is.character, NA))) unlist(rows, use.names = FALSE)
  if (is.null(fields) || anyNA(fields)) return(NULL)
  texts <- unique(fields)
  structure(match(fields, texts), levels = texts, class = "factor")
}

evaluate_coefficient <- function(text, caller) {
  tryCatch(eval(parse(text = text), new.env(parent = caller)), error = function(e) {
    stop("Cannot evaluate the coefficient \"", strtrim(text, 60), "\": ", conditionMessage(e), call. = FALSE)
  })
}

nestedMFB <- function(v, n) engine("nestedMFB", as_sequence(v, "v"), as_sequence(n, "n"))

centralBellPol <- function(n, m = 0) engine("centralBellPol", n, m)

asExpression <- function(p) {
  refuse_code(p, "p")
  # A long polynomial arrives in parts. The last is the whole call, in which the names #1, #2, ... stand for the earlier
  # parts.
  parts <- engine("asExpression", p)
  if (length(parts) == 1) return(parts[[1]])
  names(parts) <- paste0("#", seq_along(parts))
  do.call(substitute, list(parts[[length(parts)]], list2env(parts)))
}

asLatex <- function(p) {
  refuse_code(p, "p")
  engine("asLatex", p)
}

refuse_code <- function(p, name) {
  if (is.language(p)) {
    refuse(
      "'", name, "' must be the text of a polynomial, as eBellPol or MFB returns it, but it is an R ", class(p)[1],
      ". If it came from asExpression, pass the text that you gave to that function"
    )
  }
}

pPoly <- function(L = NULL) {
  # A single polynomial is its own product, so it is returned without being sent to the engine.
  only <- if (is.list(L) && !is.object(L) && length(L) == 1) L[[1]]
  if (length(only) > 0 && !is.object(only) && (is.numeric(only) || is.complex(only))) return(only)
  engine("pPoly", as_sequences(L, "L"))
}
