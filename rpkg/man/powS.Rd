\name{powS}
\alias{powS}
\title{Power sums}
\description{
  Raises each variable to its exponent, multiplies within each observation, and sums over the observations.
}
\usage{
powS(vn = NULL, lvd = NULL)
}
\arguments{
  \item{vn}{one exponent for each variable. It may be a fraction, but not negative.}
  \item{lvd}{the data, as for \code{\link{nKS}} or \code{\link{nKM}}.}
}
\details{
  Whole exponents that total at most 32 give the exact sum, rounded once. With others, each term may be rounded before it
  is added.
}
\value{
  One number.
}
\examples{
powS(3, c(1e100, 3, -1e100))
powS(c(2, 1), list(c(1, 2), c(3, 4)))
}
