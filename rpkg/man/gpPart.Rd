\name{gpPart}
\alias{gpPart}
\alias{pPart}
\title{Partition polynomials}
\description{
  \code{gpPart} is the sum over m of a coefficient \code{a1}, \code{a2}, ... times \code{eBellPol(n, m)}. In
  \code{pPart}, the coefficient of \code{y^k} counts the partitions of \code{n} into k parts.
}
\usage{
gpPart(n = 0)
pPart(n = 0)
}
\arguments{
  \item{n}{a positive whole number.}
}
\value{
  A string of class \code{noquote}.
}
\seealso{\code{\link{eBellPol}}, \code{\link{intPart}}}
\examples{
gpPart(4)
pPart(8)
}
