\name{pCart}
\alias{pCart}
\alias{mpCart}
\title{Cartesian products}
\description{
  \code{pCart} takes one element from each set, in every way. \code{mpCart} joins each partition of one list
  with each of another, and multiplies their counts.
}
\usage{
pCart(L)
mpCart(M1 = NULL, M2 = NULL)
}
\arguments{
  \item{L}{a list of vectors or lists.}
  \item{M1, M2}{lists of pairs as \code{\link{mkmSet}} gives.}
}
\details{
  Two elements are joined as by \code{c}, and further ones in a list. Elements of different classes are always
  joined in a list, except that a factor beside a plain vector gives its labels.
}
\value{
  A list in which the last choice varies fastest: of choices for \code{pCart}, and of pairs for \code{mpCart}.
}
\examples{
str(pCart(list(c(1, 2), c(7, 8, 9))))
str(mpCart(mkmSet(2), mkmSet(1)))
}
