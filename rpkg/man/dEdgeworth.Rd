\name{dEdgeworth}
\alias{dEdgeworth}
\alias{pEdgeworth}
\alias{qCornishFisher}
\title{A distribution from its cumulants}
\description{
  The Edgeworth series of the density and of the distribution function, and the Cornish-Fisher series of the quantiles.
}
\usage{
dEdgeworth(x, k)
pEdgeworth(q, k, lower.tail = TRUE)
qCornishFisher(p, k, lower.tail = TRUE)
}
\arguments{
  \item{x, q}{the points.}
  \item{p}{the probabilities.}
  \item{k}{the cumulants from order 1: at least two, all finite, and the second positive. It may be a
    \code{\link{kStats}} table of cumulants, of one variable and one group; of any other data frame, pass the column.
    Names that are whole numbers are read as the orders.}
  \item{lower.tail}{\code{FALSE} for probabilities of the upper tail.}
}
\details{
  For a sum of \eqn{n} independent terms, \eqn{r} cumulants determine each series up to the power
  \eqn{n^{-(r - 2)/2}}{n^(-(r - 2)/2)}, and all those terms are used. So a last cumulant of zero is not the same as
  none, and two cumulants give the normal distribution.

  The series are asymptotic: they suit a distribution that is near the normal, and more cumulants can make them worse.
  The series' value is always returned. A warning says if a density is negative, if a probability is outside [0, 1],
  if the quantile function falls anywhere between the median and \code{p}, or if the distribution function falls
  anywhere between the mean and a \code{q} at which it has not rounded to 0 or 1.

  A value differs from that of the series by a few units in its last place, however far in a tail. For a probability
  those are units of the normal term or of its correction, whichever is larger; a quantile is that of a normal score
  which is so accurate.
}
\value{
  A value for each point, with the points' attributes, as in \code{\link{pnorm}}; but dates and durations give plain
  numbers. Missing points give missing values. The probabilities 0 and 1 give infinite quantiles, and those beyond
  them \code{NaN} and a warning.
}
\seealso{\code{\link{momentsToCumulants}}, \code{\link{samplingCumulant}}}
\examples{
k <- 5 * 2^(0:5) * factorial(0:5) # chi-squared on 5 degrees of freedom
c(dEdgeworth(4, k), dchisq(4, 5))
c(pEdgeworth(4, k), pchisq(4, 5))
c(qCornishFisher(0.95, k), qchisq(0.95, 5))

pEdgeworth(c(50, 60), kStats(precip, 4), lower.tail = FALSE)
}
