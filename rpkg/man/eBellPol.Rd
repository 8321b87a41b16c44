\name{eBellPol}
\alias{eBellPol}
\alias{oBellPol}
\alias{centralBellPol}
\title{Bell polynomials}
\description{
  With g(t) = y1 t + y2 t^2 / 2! + ..., the exponential polynomial \code{eBellPol(n, m)} is the n-th
  derivative of g(t)^m / m! at 0. The ordinary one, \code{oBellPol(n, m)}, is the coefficient of t^n in (y1 t
  + y2 t^2 + ...)^m. The central one, \code{centralBellPol(n, m)}, is the exponential one at (y1, 0, y3 / 4,
  0, y5 / 16, ...).
}
\usage{
eBellPol(n = 1, m = 0)
oBellPol(n = 1, m = 0)
centralBellPol(n, m = 0)
}
\arguments{
  \item{n}{the order, from 1; for \code{eBellPol}, also a multi-index.}
  \item{m}{the degree, or 0 for the complete polynomial: the sum over all degrees.}
}
\value{
  A string of class \code{noquote} with exact coefficients, which is empty for the zero polynomial.
  \code{oBellPol} puts 1 / n! in front of a bracket.
}
\seealso{\code{\link{e_eBellPol}}, \code{\link{asExpression}}}
\examples{
eBellPol(5, 3)
eBellPol(4)
oBellPol(5, 3)
centralBellPol(5)
}
