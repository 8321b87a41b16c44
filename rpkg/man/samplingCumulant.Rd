\name{samplingCumulant}
\alias{samplingCumulant}
\title{Sampling cumulants of k-statistics}
\description{
  The joint cumulant of several k-statistics of one sample of \code{n} independent observations, as an exact formula
  in \code{n} and the population's cumulants \code{k[1]}, \code{k[2]}, and so on. With two equal orders it is the
  variance of that k-statistic, and with two different ones their covariance.
}
\usage{
samplingCumulant(orders)
}
\arguments{
  \item{orders}{the order of each k-statistic; for several variables, a list with a multi-index for each. The
    population's cumulants are then written \code{k[2,1]}.}
}
\value{
  A string of class \code{noquote}, with one term for each product of cumulants and its ratio in \code{n} in lowest
  terms. It holds when \code{n} is at least the order of each k-statistic.
}
\seealso{\code{\link{asExpression}}, \code{\link{asLatex}}, \code{\link{kStats}}, \code{\link{dEdgeworth}}}
\examples{
samplingCumulant(c(2, 2))
samplingCumulant(c(2, 2, 2))
samplingCumulant(list(c(1, 1), c(1, 1))) # the variance of a covariance

# The standard error of the variance of n exponential observations
variance <- asExpression(samplingCumulant(c(2, 2)))
sqrt(eval(variance, list(n = c(10, 100, 1000), "k[2]" = 1, "k[4]" = 6)))
}
