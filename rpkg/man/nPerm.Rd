\name{nPerm}
\alias{nPerm}
\title{Distinct permutations}
\description{
  Lists the arrangements of the elements of \code{L}. Those that are equal, as in
  \code{\link{list2Set}}, are not told apart.
}
\usage{
nPerm(L = c())
}
\arguments{
  \item{L}{a vector or a list.}
}
\value{
  A list of vectors or lists of the type of \code{L}. With one element, \code{L} itself.
}
\examples{
sapply(nPerm(c("a", "b", "b")), paste, collapse = "")
length(nPerm(list(c(0, 1), c(0, 1), c(2, 0), c(1, 1))))
}
