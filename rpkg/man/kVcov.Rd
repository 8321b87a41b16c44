\name{kVcov}
\alias{kVcov}
\title{Covariances of k-statistics}
\description{
  Estimates the sampling covariance matrix of the estimates that \code{\link{kStats}} gives. With it, the delta method
  gives the standard error of any smooth function of those estimates.
}
\usage{
kVcov(x, order = 4, ...)
}
\arguments{
  \item{x, order}{the data and the highest order, as in \code{\link{kStats}}.}
  \item{\dots}{the arguments \code{na.rm}, \code{weights}, \code{by} and \code{type} of \code{kStats}.}
}
\details{
  The covariance of the k-statistics of orders r and s is estimated by their product minus the polykay
  \code{nPS(c(r, s), x)}. That estimate is unbiased for independent observations of any distribution. The covariances
  for the central and factorial types are unbiased too, while those for the standardised type come from the delta method.

  The entry for orders r and s needs r + s observations, and is \code{NA} if there are fewer. If \code{x} is a
  \code{\link{kSums}} object, its order must be at least twice \code{order}. \code{vignette("estimating")}
  explains how order 1 of the standardised type differs.

  In a small sample the matrix need not be positive definite, and even a diagonal entry can be negative.
}
\value{
  A symmetric matrix with a row and a column for each order. If there are several variables, or \code{by} is given, the
  result is a named list with such a matrix for each group of each variable.
}
\examples{
kVcov(c(1, 2, 3, 5, 8), 2)
kVcov(c(0, 1, 2, 3), 2, weights = c(40, 35, 18, 7))

# The standard error of the ratio of the variance to the mean
k <- kStats(discoveries, 2)$estimate
slope <- c(-k[2] / k[1]^2, 1 / k[1])
sqrt(drop(slope \%*\% kVcov(discoveries, 2) \%*\% slope))
}
