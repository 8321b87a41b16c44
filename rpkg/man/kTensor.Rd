\name{kTensor}
\alias{kTensor}
\title{All joint k-statistics of one order}
\description{
  The cumulant tensor: the covariance matrix at order 2, and unstandardised coskewness and cokurtosis at
  orders 3 and 4.
}
\usage{
kTensor(X, order)
}
\arguments{
  \item{X}{a matrix or data frame with one row for each observation, a list of observations, or
    \code{\link{kSums}}. A list that looks like named columns gets a warning.}
  \item{order}{the order.}
}
\value{
  A symmetric array with \code{order} dimensions, named by the columns of \code{X}. An entry is the
  \code{\link{nKM}} of the columns that index it.
}
\examples{
kTensor(trees, 2)
kTensor(trees, 3)["Girth", "Girth", "Volume"]
}
