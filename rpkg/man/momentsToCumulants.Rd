\name{momentsToCumulants}
\alias{momentsToCumulants}
\alias{cumulantsToMoments}
\title{Convert between moments and cumulants}
\description{
  Computes cumulants from raw moments, or the reverse. Each result is the exact value, rounded once.
}
\usage{
momentsToCumulants(m)
cumulantsToMoments(k)
}
\arguments{
  \item{m, k}{raw moments or cumulants. For one variable, a vector from order 1. For several, an array with a
    dimension for each, from order 0: \code{m[i + 1, j + 1]} is the mean of x^i y^j. Its first entry must be 1
    for moments and 0 for cumulants.}
}
\details{
  Values of one variable may be named by their orders, as \code{tapply} names them, and may then start at 0 or 1.
  Without such names, a single row or column of an array is read from order 0, with a warning; \code{c(m)} is read
  from order 1.
}
\value{
  A vector or array of the same shape.
}
\seealso{\code{\link{cum2mom}}}
\examples{
cumulantsToMoments(rep(1, 6))  # Poisson(1)
momentsToCumulants(factorial(1:5))  # Exp(1)

# A standard normal pair with correlation 0.5
cumulantsToMoments(matrix(c(0, 0, 1, 0, 0.5, 0, 1, 0, 0), 3))
}
