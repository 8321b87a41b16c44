\name{countP}
\alias{countP}
\title{The multiplicity of a partition}
\description{
  Counts the ways to split a set of labelled things into blocks that match the given parts. It is the
  coefficient of that partition in Faà di Bruno's formula.
}
\usage{
countP(v = c(1))
}
\arguments{
  \item{v}{a vector of block sizes, or a list of columns that say how many things of each kind a block holds.
    Parts of zero are left out.}
}
\value{
  The exact count rounded to a double, which may be \code{Inf}.
}
\seealso{\code{\link{mkmSet}}}
\examples{
countP(c(2, 2))
countP(list(c(1, 0), c(1, 1)))
}
