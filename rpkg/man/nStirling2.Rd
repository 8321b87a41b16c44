\name{nStirling2}
\alias{nStirling2}
\alias{ff}
\title{Stirling numbers and falling factorials}
\description{
  \code{nStirling2} counts the ways to split \code{n} things into \code{k} non-empty sets. \code{ff}
  multiplies the \code{k} numbers \code{n}, \code{n - 1}, and so on.
}
\usage{
nStirling2(n, k)
ff(n = 1, k)
}
\arguments{
  \item{n}{a number of any size, not negative; for \code{nStirling2} a whole one.}
  \item{k}{a whole number from 0 to \code{n}.}
}
\value{
  The exact value rounded to a double, which may be \code{Inf}.
}
\examples{
nStirling2(36, 35)
nStirling2(3e9, 3e9 - 1) == choose(3e9, 2)
ff(6, 3)
sum(sapply(0:4, function(k) nStirling2(4, k) * ff(7, k))) == 7^4
}
