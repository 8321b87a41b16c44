\name{partitionsInto}
\alias{partitionsInto}
\title{Partitions into a given number of blocks}
\description{
  The partitions of a multi-index with exactly that number of blocks. The others are never made, so the time grows
  only with the result. \code{\link{countPartitions}} gives their number.
}
\usage{
partitionsInto(i, blocks)
}
\arguments{
  \item{i}{the multi-index.}
  \item{blocks}{the number of blocks.}
}
\value{
  The matching entries of \code{\link{mkmSet}(i)}, in its order; an empty list if there are none.
}
\examples{
str(partitionsInto(6, 3))
length(partitionsInto(c(3, 3), 2))
length(partitionsInto(rep(1, 30), 29))
countPartitions(rep(1, 10), 3)
}
