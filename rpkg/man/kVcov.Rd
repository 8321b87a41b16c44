\name{kVcov}
\alias{kVcov}
\title{Covariances of k-statistics}
\description{
  The covariance matrix of the estimates that \code{\link{kStats}} gives, from which the delta method finds
  the standard error of any function of them.
}
\usage{
kVcov(x, order = 4, ...)
}
\arguments{
  \item{x, order}{as in \code{\link{kStats}}.}
  \item{\dots}{its arguments \code{na.rm}, \code{weights}, \code{by} and \code{type}.}
}
\details{
  The product of the k-statistics of orders r and s, less the polykay \code{nPS(c(r, s), x)}, estimates their
  covariance without bias, for independent observations of any distribution. Central moments and factorial cumulants
  are treated alike, and the standardised type by the delta method.

  An entry is \code{NA} with fewer than r + s observations. In a small sample the matrix need not be positive definite.
}
\value{
  A symmetric matrix with a row and a column for each order. For several variables or groups, a named list of
  such matrices.
}
\examples{
kVcov(c(1, 2, 3, 5, 8), 2)
kVcov(c(0, 1, 2, 3), 2, weights = c(40, 35, 18, 7))

# The standard error of the ratio of the variance to the mean
k <- kStats(discoveries, 2)$estimate
slope <- c(-k[2] / k[1]^2, 1 / k[1])
sqrt(drop(slope \%*\% kVcov(discoveries, 2) \%*\% slope))
}
