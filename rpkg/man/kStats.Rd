\name{kStats}
\alias{kStats}
\alias{print.kStats}
\alias{plot.kStats}
\title{k-statistics with standard errors}
\description{
  The k-statistics from order 1 on, each with its standard error, from one set of power sums.
}
\usage{
kStats(x, order = 4, na.rm = FALSE)
\method{print}{kStats}(x, ...)
\method{plot}{kStats}(x, xlab = "Order", ylab = "Standardised cumulant",
  xlim = NULL, ylim = NULL, pch = 19, ...)
}
\arguments{
  \item{x}{a numeric vector; for the methods, a result of \code{kStats}.}
  \item{order}{the highest order.}
  \item{na.rm}{\code{TRUE} to drop missing values first.}
  \item{xlab, ylab, xlim, ylim, pch}{as in \code{plot.default}.}
  \item{\dots}{passed on to \code{print.data.frame} or \code{plot.default}.}
}
\details{
  The square of the k-statistic of order r, less the polykay \code{nPS(c(r, r), x)}, estimates its variance
  without bias, for any distribution. That takes 2r observations, and may be negative in a small sample. In
  either case \code{std.error} is \code{NA}, and printing says why.

  The plot shows orders from 3 on, each divided by that power of the standard deviation, with bars of one
  standard error. The bars treat the standard deviation as known.
}
\value{
  A data frame with the columns \code{order}, \code{estimate} and \code{std.error}. \code{plot} invisibly
  returns the standardised values in the same form.
}
\seealso{\code{\link{nKS}}}
\examples{
kStats(c(1, 2, 3, 5, 8))
plot(kStats(faithful$eruptions, 6))
}
