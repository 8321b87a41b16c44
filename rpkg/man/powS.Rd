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
  \item{vn}{one exponent for each variable. It may be a fraction or \code{Inf}, but not negative.}
  \item{lvd}{the data, as for \code{\link{nKS}} or \code{\link{nKM}}.}
}
\details{
  Whole exponents give the exact sum, rounded once, even if single terms overflow. There are two exceptions, in which
  each term is rounded and only their sum is exact: an exponent that is not whole, and exponents that total more than
  32 on many observations whose terms cancel to over 30 digits.
}
\value{
  One number.
}
\examples{
powS(3, c(1e100, 3, -1e100))
powS(c(2, 1), list(c(1, 2), c(3, 4)))
}
