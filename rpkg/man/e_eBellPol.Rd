\name{e_eBellPol}
\alias{e_eBellPol}
\alias{bellTriangle}
\title{Values of Bell polynomials}
\description{
  \code{e_eBellPol} evaluates \code{eBellPol(n, m)}, and \code{bellTriangle} evaluates all partial polynomials
  up to order \code{n}. Neither lists partitions, so orders in the hundreds are practical. Each result is
  the exact value, rounded once.
}
\usage{
e_eBellPol(n = 1, m = 0, v = c(rep(1, n)))
bellTriangle(n, v)
}
\arguments{
  \item{n}{the order.}
  \item{m}{the degree, or 0 for the complete polynomial.}
  \item{v}{the values of y1, y2, and so on, real or complex. A partial polynomial reads \code{n - m + 1} of
    them, and otherwise \code{n} are read. A value may also be arithmetic as text, such as \code{"1/3"}, which is
    then an exact fraction.}
}
\value{
  One number; or for \code{bellTriangle} a lower triangular matrix with \code{e_eBellPol(i, k, v)} in row i
  and column k.
}
\seealso{\code{\link{eBellPol}}}
\examples{
e_eBellPol(10)  # a Bell number
e_eBellPol(4, 2, c(1, -2, 3i))
e_eBellPol(2, 0, c("1/3", "-1/9"))
bellTriangle(5, factorial(1:5))  # the Lah numbers
}
