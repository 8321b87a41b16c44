\name{logBellPol}
\alias{logBellPol}
\title{The logarithm of a Bell polynomial}
\description{
  The value of \code{\link{e_eBellPol}} where it or its arguments are too large or too small for a double, with both as
  logarithms and signs.
}
\usage{
logBellPol(n, m = 0, logv, sign = 1)
}
\arguments{
  \item{n}{the order.}
  \item{m}{the number of blocks, or 0 for the complete polynomial.}
  \item{logv}{the logarithms of the sizes of the values; \code{-Inf} for a zero. The first \code{n - m + 1} are read, or
    \code{n} for the complete polynomial.}
  \item{sign}{the signs of the values, each -1, 0 or 1. They are recycled if their number divides that of \code{logv}.}
}
\details{
  If no sign is negative, the result is off by at most a unit in its last place plus 2e-16. Logarithms too large to
  keep that promise, such as 1e30 and -1e30 where the result is small, are refused.

  With both signs, terms can cancel, which magnifies the rounding errors in \code{logv} and in the sums, kept to
  about 30 digits. There is a warning if fewer than six digits of the value are left. A value that cannot be told from
  zero is returned as zero, with that warning.

  The time grows as \eqn{n^2}, or as \eqn{(n - m)^2 \log m}{(n - m)^2 log m}.
}
\value{
  The logarithm of the polynomial's size, with an attribute \code{sign} of -1 or 1; for zero, \code{-Inf} with sign 0.
  Both are missing if a logarithm that is read is missing.
}
\examples{
logBellPol(500, 0, lfactorial(0:499)) # the permutations, by their cycles
lfactorial(500)

v <- c(2, -3, 1, -5)
logBellPol(5, 2, log(abs(v)), sign(v))
e_eBellPol(5, 2, v)
}
