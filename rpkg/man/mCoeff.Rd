\name{mCoeff}
\alias{mCoeff}
\title{Look up the count of a partition}
\description{
  Finds a partition in a list of pairs, and returns the number beside it.
}
\usage{
mCoeff(v = NULL, L = NULL)
}
\arguments{
  \item{v}{a vector, which must match in order; or a list of columns, which match in any order.}
  \item{L}{a list of pairs as \code{\link{mkmSet}} gives.}
}
\value{
  The count beside the first match, or 0.
}
\examples{
mCoeff(c(1, 2), mkmSet(3))
mCoeff(list(c(1, 1), c(1, 0)), mkmSet(c(2, 1)))
}
