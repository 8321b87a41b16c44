\name{kStats}
\alias{kStats}
\alias{print.kStats}
\alias{plot.kStats}
\alias{rbind.kStats}
\alias{[.kStats}
\alias{as.data.frame.kStats}
\title{k-statistics with standard errors, by column and by group}
\description{
  The k-statistics from order 1 on, or central moments, factorial cumulants, or skewness and kurtosis, each
  with its standard error. Every number is the exact value rounded once.
}
\usage{
kStats(x, order = 4, na.rm = FALSE, weights = NULL, by = NULL,
  type = "cumulant", se = TRUE)
\method{print}{kStats}(x, ...)
\method{plot}{kStats}(x, xlab = "Order", ylab = "Standardised cumulant",
  xlim = NULL, ylim = NULL, pch = 19, ...)
}
\arguments{
  \item{x}{a numeric vector; a matrix or data frame with a variable in each column; or \code{\link{kSums}}.
    A plain matrix of one row is one variable, with a warning if its columns are named. For the methods, a result of \code{kStats}.}
  \item{order}{the highest order.}
  \item{na.rm}{\code{TRUE} to drop the missing values of each column, and rows with a missing weight.}
  \item{weights}{how often each row occurs: whole numbers from 0 to \eqn{2^{53}}{2^53}. The result is that of
    \code{rep(x, weights)}.}
  \item{by}{a vector of keys, or a named list or data frame of such, as in \code{\link{aggregate}}. Rows with a
    missing key are left out. The groups of dplyr's \code{group_by} are not used.}
  \item{type}{what is estimated; see below.}
  \item{se}{\code{TRUE} for standard errors that assume no distribution, \code{"normal"} for those of normal data, or
    \code{FALSE} for none. Where sums stop too low for an error, it is \code{NA} unless \code{se} is given.}
  \item{xlab, ylab, xlim, ylim, pch}{as in \code{plot.default}.}
  \item{\dots}{passed on to \code{print.data.frame} or \code{plot.default}.}
}
\details{
  The types are:
  \describe{
    \item{\code{"cumulant"}}{the k-statistics \eqn{k_r}.}
    \item{\code{"central"}}{the central moments without bias, or h-statistics. That of order 1 is 0.}
    \item{\code{"factorial"}}{the factorial cumulants of counts without bias. Above order 1, those of a
      Poisson variable are 0.}
    \item{\code{"standardised"} or \code{"standardized"}}{\eqn{k_r / k_2^{r/2}}{k_r / k_2^(r/2)}. Orders 3 and
      4 are the skewness and the excess kurtosis that spreadsheets give.}
  }
  An estimate of order r needs r observations, and a standardised one at least 2. Its default error needs twice as
  many, and is the root of a diagonal entry of \code{\link{kVcov}}, which in a small sample may be negative.
  The error is then \code{NA}. Printing says why, and names a type or a kind of errors that is not the default.

  All errors assume independent observations, and can be far too small for a time series. The default ones are
  usually too small unless the sample is large: for 200 exponential values, two errors hold the true kurtosis in only
  60\% of samples. \code{se = "normal"} gives the exact errors of normal data with the variance \eqn{k_2}, as SPSS
  does, for the cumulant and standardised types. They need no more data than the estimate and \eqn{k_2}, and suit a
  test of normality alone. That of a standardised mean is by the delta method.

  The plot shows orders from 3 on, with bars of one standard error, and a colour for each variable and group.
  Cumulants and central moments are divided by that power of the standard deviation, which the bars treat as
  known. Factorial cumulants are shown as they are, from order 2 on.
}
\value{
  A data frame with the columns \code{order}, \code{estimate} and \code{std.error}. Several variables put a
  column \code{variable} before them, and \code{by} a column \code{group}, or one for each key. In both cases
  a last column \code{n} counts each sample's observations. \code{rbind} keeps the type of each row; after
  other joins, \code{plot} and the series warn of rows that do not show theirs. \code{plot} invisibly returns what it has drawn.
}
\seealso{\code{\link{nKS}}, \code{\link{kRolling}}}
\examples{
kStats(c(1, 2, 3, 5, 8))
kStats(precip, type = "standardised", se = "normal")
kStats(0:4, 2, weights = c(109, 65, 22, 3, 1), type = "factorial")
kStats(iris[1:2], by = iris$Species, type = "standardised", se = FALSE)
plot(kStats(faithful$eruptions, 6))
}
