\name{mkmSet}
\alias{mkmSet}
\alias{countPartitions}
\title{Partitions of a multi-index}
\description{
  A multi-index is a vector of whole numbers, none negative. A partition of it is a multiset of non-zero
  vectors, its columns or blocks, that sum to it. \code{mkmSet} lists the partitions, and \code{countPartitions} counts
  them without a list.
}
\usage{
mkmSet(vPar = NULL, vOutput = FALSE)
countPartitions(i, blocks = NULL)
}
\arguments{
  \item{vPar, i}{the multi-index.}
  \item{vOutput}{\code{TRUE} to print one entry a line, and return \code{NULL} invisibly.}
  \item{blocks}{a number of columns, to count only the partitions with that many; \code{NULL} for all.}
}
\details{
  If only the last entry is non-zero, the order is that of \code{\link{intPart}}. Otherwise columns and
  partitions are sorted entry by entry as decimal text, so that 10 precedes 2.
}
\value{
  \code{mkmSet} gives a list of pairs: a partition, and its \code{\link{countP}}. With one entry in
  \code{vPar} a partition is a vector as in \code{\link{intPart}}; otherwise it is a list of columns. A
  multi-index of zeros gives 0.

  \code{countPartitions} gives the exact count rounded to a double, which may be \code{Inf}.
}
\seealso{\code{\link{partitionsInto}}, \code{\link{mkT}}, \code{\link{mCoeff}}}
\examples{
mkmSet(c(2, 1), TRUE)
str(mkmSet(3))
countPartitions(rep(2, 8))
}
