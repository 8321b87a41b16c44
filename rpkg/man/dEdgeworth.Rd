\name{dEdgeworth}
\alias{dEdgeworth}
\alias{pEdgeworth}
\alias{qCornishFisher}
\title{Edgeworth and Cornish-Fisher approximations from cumulants}
\description{
  These functions approximate a distribution from its first few cumulants. \code{dEdgeworth} and \code{pEdgeworth} give
  the Edgeworth series of its density and of its distribution function. \code{qCornishFisher} gives the Cornish-Fisher
  series of its quantile function.
}
\usage{
dEdgeworth(x, k)
pEdgeworth(q, k, lower.tail = TRUE)
qCornishFisher(p, k, lower.tail = TRUE)
}
\arguments{
  \item{x, q}{numeric vector of points at which to evaluate the series.}
  \item{p}{numeric vector of probabilities.}
  \item{k}{numeric vector of at least two cumulants, starting with the mean and the variance. Unless one is missing,
    all must be finite and the variance must be positive. If the names of \code{k} are whole numbers, they are read as
    the orders. Names such as \code{sd} or \code{skewness} cause a warning: the cumulants are
    \code{c(mean, sd^2, skewness * sd^3, kurtosis * sd^4)}, where \code{kurtosis} is the excess kurtosis.

    \code{k} may also be a \code{\link{kStats}} table of cumulants for one variable and one group. From any other data
    frame, pass the column that holds the cumulants. A row of \code{\link{kRolling}} does not record its type, so
    pass one on only if it was computed with \code{type = "cumulant"}.}
  \item{lower.tail}{logical. If \code{TRUE}, probabilities are \eqn{P(X \le x)}{P(X <= x)}; otherwise they are
    \eqn{P(X > x)}.}
}
\details{
  For a sum of \eqn{n} independent variables, each series is an expansion in powers of \eqn{n^{-1/2}}{n^(-1/2)}. The
  first \eqn{r} cumulants determine its terms up to \eqn{n^{-(r - 2)/2}}{n^(-(r - 2)/2)}, and all those terms are used.
  Two cumulants therefore give the normal distribution. Appending a cumulant of zero can change the result, because it
  brings in further terms that are products of the lower cumulants.

  The series are asymptotic. They suit a distribution that is close to normal, and more cumulants can make a
  series less accurate.
}
\section{Warnings}{
  The value of the series is always returned, but with a warning if no distribution could have it:
  \itemize{
    \item a density is negative, or a probability is outside [0, 1];
    \item the quantile function decreases anywhere between the median and \code{p};
    \item the distribution function decreases anywhere between the mean and \code{q}, unless the probability at
      \code{q} has rounded to 0 or 1; or
    \item a probability or a quantile violates Cantelli's inequality, by which no distribution has more than
      \eqn{1 / (1 + z^2)} of its probability in the tail that begins \eqn{z} standard deviations from the mean.
  }
  A series can be far from the true distribution without any of these signs.
}
\section{Rounding error}{
  The series itself is evaluated accurately, however far in a tail. A density has a rounding error of a few units in
  the last place (ulps). A probability is the sum of a normal probability and a correction, and its rounding error is a
  few ulps of the larger of the two. A quantile is a polynomial in the standard normal quantile \eqn{z}: the value of
  \eqn{z} is accurate to a few ulps, and the polynomial is evaluated at that value to within one ulp.
}
\value{
  A numeric vector with one value for each element of the first argument. As with \code{\link{pnorm}}, it keeps that
  argument's attributes, such as names, dimensions or the times of a time series. Dates and durations give plain numbers.

  A missing point gives a missing value. If any cumulant is missing, all the values are missing, so the functions can be
  applied to the rows of \code{\link{kRolling}}. The probabilities 0 and 1 give infinite quantiles, and a probability
  outside [0, 1] gives \code{NaN} with a warning.
}
\references{
  Cornish and Fisher (1938). The full reference is in \code{vignette("references")}.
}
\seealso{\code{\link{momentsToCumulants}}, \code{\link{samplingCumulant}}}
\examples{
k <- 5 * 2^(0:5) * factorial(0:5) # chi-squared on 5 degrees of freedom
c(dEdgeworth(4, k), dchisq(4, 5))
c(pEdgeworth(4, k), pchisq(4, 5))
c(qCornishFisher(0.95, k), qchisq(0.95, 5))

pEdgeworth(c(50, 60), kStats(precip, 4), lower.tail = FALSE)

# The 5\% quantile in each window of 60 days. The first 59 windows are incomplete, and give NA.
rolling <- kRolling(airquality$Wind, 60, 3)
apply(rolling, 1, qCornishFisher, p = 0.05)[58:62]
}
