\name{asExpression}
\alias{asExpression}
\alias{asLatex}
\title{Polynomials as R calls and as LaTeX}
\description{
  Converts any polynomial or formula of this package. The text is parsed as a polynomial and never run;
  anything else is refused.
}
\usage{
asExpression(p)
asLatex(p)
}
\arguments{
  \item{p}{the text of a polynomial.}
}
\value{
  \code{asExpression} gives a call, a name or a number, for \code{eval} and \code{D}. A variable with a
  subscript becomes a name such as \code{"g[1,0]"}, and coefficients become doubles, with a warning if one is
  outside their range. \code{asLatex} gives a string for mathematics mode.
}
\examples{
p <- asExpression(eBellPol(4, 2))
eval(p, list(y1 = 1, y2 = -2, y3 = 3))
D(p, "y2")
eval(asExpression(cum2mom(2)), list("m[1]" = 3, "m[2]" = 10))
writeLines(asLatex(kFormula(2)))
}
