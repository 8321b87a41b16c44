\name{momentsToCumulants}
\alias{momentsToCumulants}
\alias{cumulantsToMoments}
\title{Convert between moments and cumulants}
\description{
  Numbers to numbers; each result is the exact value, rounded once. Each function inverts the other.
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
  Names that are the orders, as \code{tapply} leaves them, overrule this: for one variable they may start at 0 or
  at 1. An array with one long side and no such names is read from order 0, with a warning; pass \code{c(m)} to
  have it read from order 1.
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
