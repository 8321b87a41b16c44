\name{intPart}
\alias{intPart}
\title{Partitions of an integer}
\description{
  Lists the ways to write \code{n} as a sum of positive whole numbers.
}
\usage{
intPart(n = 0, vOutput = FALSE)
}
\arguments{
  \item{n}{a positive whole number.}
  \item{vOutput}{\code{TRUE} to print one entry a line, and return \code{NULL} invisibly.}
}
\value{
  A list of ascending vectors, ordered by their largest part, then by the next largest, and so on.
}
\seealso{\code{\link{mkmSet}}, \code{\link{pPart}}}
\examples{
intPart(5, TRUE)
length(intPart(20))
}
