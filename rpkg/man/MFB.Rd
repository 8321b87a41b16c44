\name{MFB}
\alias{MFB}
\alias{nestedMFB}
\title{Faà di Bruno's formula}
\description{
  A derivative of a composition, in terms of the derivatives of its functions. \code{MFB} takes f(g1, ...,
  gn), and \code{nestedMFB} takes f(g(h(...))) to any depth.
}
\usage{
MFB(v = c(), n = 0)
nestedMFB(v, n)
}
\arguments{
  \item{v}{how often to differentiate by each variable.}
  \item{n}{the number of inner functions; for \code{nestedMFB}, one such number for each inner level.}
}
\details{
  \code{f[2,1]} is f differentiated twice by its first argument and once by its second. The inner levels are
  named g, h, i, and so on, and are numbered where a level has several functions. The same formula composes
  formal power series, with their exponential coefficients for derivatives.
}
\value{
  A string of class \code{noquote}.
}
\seealso{\code{\link{e_MFB}}, \code{\link{MFB2Set}}, \code{\link{asExpression}}}
\examples{
MFB(3, 1)
MFB(c(1, 1), 2)
nestedMFB(2, c(1, 1))
}
