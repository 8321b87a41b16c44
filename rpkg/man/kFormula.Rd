\name{kFormula}
\alias{kFormula}
\title{The formula of an estimator}
\description{
  Writes a k-statistic or polykay in terms of the sample size \code{n} and the power sums \code{s1},
  \code{s2}, and so on. For several variables the sums are written \code{s[2,1]}.
}
\usage{
kFormula(L)
}
\arguments{
  \item{L}{the estimator, as in \code{\link{nPolyk}}.}
}
\details{
  Evaluated in floating point, a formula loses digits that \code{\link{nPolyk}} keeps.
}
\value{
  A string of class \code{noquote}: a polynomial over one denominator.
}
\seealso{\code{\link{asExpression}}, \code{\link{asLatex}}}
\examples{
kFormula(3)
kFormula(list(2, 1))
x <- c(1, 2, 3, 5, 8)
eval(asExpression(kFormula(2)), list(n = 5, s1 = sum(x), s2 = sum(x^2)))
}
