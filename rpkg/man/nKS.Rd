\name{nKS}
\alias{nKS}
\alias{nKM}
\title{k-statistics}
\description{
  The symmetric unbiased estimate of a cumulant: \code{nKS} for one variable, and \code{nKM} for a joint
  cumulant of several. Order 1 is the mean, order 2 the variance, and \code{c(1, 1)} the covariance.
}
\usage{
nKS(v = NULL, V = NULL)
nKM(v = NULL, V = NULL)
}
\arguments{
  \item{v}{the order; for \code{nKM}, one order for each variable.}
  \item{V}{for \code{nKS}, a numeric or complex vector, or a list of numbers. For \code{nKM}, a list with one
    vector for each observation, or a matrix or data frame with one row for each. Both take \code{\link{kSums}}.}
}
\details{
  There must be at least as many observations as the total order. \code{NA} gives \code{NA}, \code{NaN} gives
  \code{NaN}, and above order 1 an infinity gives \code{NaN}. A variable of order 0 is not read, and
  in a data frame need not be numeric.

  As in kStatistics, \code{nKS} pools the columns of a matrix, and a data frame with as many rows as \code{v} has
  entries has an observation in each column. Where that may not be meant, a warning says what to pass instead.
  Dates and other classes mean what their \code{as.double} and \code{is.na} say.
}
\value{
  One number: the exact value of the estimator on the given doubles, rounded once.
}
\seealso{\code{\link{nPS}}, \code{\link{kStats}}, \code{\link{kTensor}}, \code{\link{kFormula}}}
\examples{
nKS(2, rivers) - var(rivers)
nKS(4, 1e8 + c(1, 2, 3, 5, 8))
nKM(c(2, 1), faithful)
}
