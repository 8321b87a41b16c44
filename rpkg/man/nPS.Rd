\name{nPS}
\alias{nPS}
\alias{nPM}
\title{Polykays}
\description{
  The unbiased estimate of a product of cumulants. A product of k-statistics is biased; a polykay is not.
}
\usage{
nPS(v = NULL, V = NULL)
nPM(v = NULL, V = NULL)
}
\arguments{
  \item{v}{the factors: for \code{nPS} a vector of orders, and for \code{nPM} a list of vectors with one order
    for each variable.}
  \item{V}{the data, as for \code{\link{nKS}} in \code{nPS} and as for \code{\link{nKM}} in \code{nPM}.}
}
\value{
  One number, correctly rounded. Missing values are treated as in \code{\link{nKS}}.
}
\seealso{\code{\link{nPolyk}}}
\examples{
# The square of the variance, without and with bias
nPS(c(2, 2), precip)
var(precip)^2

# The product of two variances
nPM(list(c(2, 0), c(0, 2)), faithful)
}
