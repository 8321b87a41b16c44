\name{mkT}
\alias{mkT}
\title{Compositions of a multi-index}
\description{
  Lists the ways to write a multi-index as an ordered sum of \code{n} columns, of which any may be zero.
}
\usage{
mkT(v = c(), n = 0, vOutput = FALSE)
}
\arguments{
  \item{v}{the multi-index.}
  \item{n}{the number of columns.}
  \item{vOutput}{\code{TRUE} to print one entry a line, and return \code{NULL} invisibly.}
}
\details{
  Each partition with at most \code{n} columns, in the order of \code{\link{mkmSet}}, is padded with zero
  columns and permuted by \code{\link{nPerm}}.
}
\value{
  A list of compositions, each a list of columns. If \code{v} has one entry, a composition with no zero is a
  vector instead.
}
\examples{
mkT(c(2, 1), 2, TRUE)
length(mkT(10, 3)) == choose(12, 2)
}
