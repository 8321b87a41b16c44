\name{list2Set}
\alias{list2Set}
\alias{list2m}
\alias{m2Set}
\title{Distinct elements}
\description{
  \code{list2Set} drops repeated elements, and \code{list2m} counts them. \code{m2Set} collects the distinct
  parts of a list of partitions. All keep the order of first appearance.
}
\usage{
list2Set(v = c(0))
list2m(v = c(0))
m2Set(v = c(0))
}
\arguments{
  \item{v}{a vector or a list; for \code{m2Set}, a list of pairs as \code{\link{mkmSet}} gives.}
}
\details{
  The elements may be any objects, and come back as they are. Two are equal if their values and attributes
  are: integers equal doubles, and fractions are compared to 15 digits.
}
\value{
  \code{list2Set} and \code{m2Set} give the distinct elements. \code{list2m} gives a list of pairs: an element
  and its count.
}
\examples{
list2Set(c(2, 3, 2))
str(list2m(list(c(0, 1), c(1, 0), c(0, 1))))
str(m2Set(mkmSet(c(1, 1))))
}
