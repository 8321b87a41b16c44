\name{kStats}
\alias{kStats}
\alias{print.kStats}
\alias{plot.kStats}
\alias{rbind.kStats}
\alias{[.kStats}
\alias{as.data.frame.kStats}
\title{k-statistics with standard errors, by column and by group}
\description{
  Estimates the cumulants of orders 1 to \code{order}, each with its standard error, for each variable and each
  group. It can also estimate central moments, factorial cumulants, or standardised cumulants such as the skewness
  and the excess kurtosis. Every number is the exact value of its formula, rounded once.
}
\usage{
kStats(x, order = 4, na.rm = FALSE, weights = NULL, by = NULL,
  type = "cumulant", se = TRUE)
\method{print}{kStats}(x, ...)
\method{plot}{kStats}(x, xlab = "Order", ylab = "Standardised cumulant",
  xlim = NULL, ylim = NULL, pch = 19, ...)
}
\arguments{
  \item{x}{a numeric vector, a matrix or data frame with a variable in each column, or a \code{\link{kSums}} object.
    A plain matrix of one row is read as one variable, with a warning if its columns are named.
    For \code{print} and \code{plot}, a table that \code{kStats} returned.}
  \item{order}{a positive whole number: the highest order to estimate.}
  \item{na.rm}{logical. If \code{TRUE}, the missing values of each column are dropped, and so are rows whose weight is
    missing.}
  \item{weights}{frequency weights: for each row, a whole number from 0 to \eqn{2^{53}}{2^53} that says how often it
    occurs. The result is the same as for \code{rep(x, weights)}. Do not pass rounded survey weights: their sum would
    be taken for the sample size, and the standard errors could be far too small.}
  \item{by}{a vector that gives the group of each row, or a named list or data frame of such vectors, as in
    \code{\link{aggregate}}. Rows whose group is missing are left out. Groups that were set by dplyr's
    \code{group_by} are not used.}
  \item{type}{a character string that says what to estimate; see \sQuote{Details}. It may be abbreviated.}
  \item{se}{\code{TRUE} for large-sample standard errors, which assume no particular distribution; \code{"normal"} for
    the standard errors for normal data; or \code{FALSE} for none.}
  \item{xlab, ylab, xlim, ylim, pch}{as in \code{plot.default}.}
  \item{\dots}{further arguments for \code{print.data.frame} or \code{plot.default}.}
}
\details{
  The argument \code{type} has these choices:
  \describe{
    \item{\code{"cumulant"}}{the k-statistics \eqn{k_r}, which are unbiased estimates of the cumulants.}
    \item{\code{"central"}}{the h-statistics, which are unbiased estimates of the central moments. The one of order 1
      is 0.}
    \item{\code{"factorial"}}{unbiased estimates of the factorial cumulants, for count data. The factorial cumulants
      of a Poisson variable are 0 above order 1.}
    \item{\code{"standardised"} or \code{"standardized"}}{the ratios \eqn{k_r / k_2^{r/2}}{k_r / k_2^(r/2)}. Orders 3
      and 4 are the skewness \eqn{G_1}{G1} and the excess kurtosis \eqn{G_2}{G2}, as in SPSS, Excel and pandas. Some
      other software reports \eqn{g_1}{g1} and \eqn{g_2}{g2}; \code{vignette("estimating", "kStatisticsJ")} gives the
      formulas that convert to those.}
  }
  An estimate of order r needs r observations. With fewer, it is \code{NA}.
}
\section{Standard errors}{
  The default standard error is the square root of a diagonal entry of \code{\link{kVcov}}. It is reliable only in a
  large sample, and is usually too small in a small one. \code{vignette("estimating", "kStatisticsJ")} shows how often
  the estimate \eqn{\pm}{+/-} 2 standard errors covers the true value.

  The default standard error of order r needs 2r observations and, if \code{x} is a \code{kSums} object, sums of order
  2r. It is \code{NA} if those are lacking, or if the estimate of the sampling variance is negative, as it can be in a
  small sample.

  \code{se = "normal"} is available for the cumulant and standardised types. It gives the exact standard errors for
  normal data whose variance is \eqn{k_2}, as SPSS does. Order r needs r observations and sums of order r, and at least
  2 of each. Use these standard errors to test for normality, and not to describe data that are not normal. The same
  vignette explains how order 1 of the standardised type differs.

  Both kinds assume independent observations, and can be far too small for a time series.
}
\section{Printing and plotting}{
  Below the table, \code{print} names the type of the estimates and the kind of the standard errors, unless both are the
  default. It also says why a standard error is missing, provided that the number of observations is still known.

  \code{plot} draws the estimates from order 3 on, in a different colour for each variable and group. The error bars
  reach one standard error to each side, and a dashed line marks an estimate whose standard error is missing.
  Factorial cumulants are drawn unscaled, from order 2 on.

  Cumulants and central moments of order r are divided by the r-th power of their sample's standard deviation. The error
  bars take that as known, so they are not the standard errors of the skewness and the kurtosis: for \code{rivers}, the
  bar of order 3 is 1.79, while the skewness has a standard error of 0.55. For those, use \code{type = "standardised"}.

  To plot several samples of a combined table, give it a column that names them, to the left of \code{order}, as
  \code{bind_rows(.id = )} does. A table that lacks this, or its orders, its estimates or its standard deviation, is
  plotted as a plain data frame.
}
\section{Combining tables}{
  A table records its type and the kind of its standard errors in attributes, which \code{print}, \code{plot},
  \code{\link{dEdgeworth}}, \code{pEdgeworth} and \code{qCornishFisher} rely on. Selecting rows or columns keeps them. So
  does overwriting a column, and the new numbers are then taken to be of the same type.

  Tables that agree in these can be combined in any way. For tables that differ, use \code{rbind}. It records them for
  each row, along with the sample's standard deviation, so that \code{[} can separate the parts again. The other ways lose
  something:
  \itemize{
    \item dplyr's \code{bind_rows} and \code{full_join}, and the functions of purrr and tidyr that bind rows, warn if the
      tables differ. Rows whose type is lost can still be used, with a further warning.
    \item \code{rbind.data.frame} and tibble's \code{add_row} call no method that could compare the tables. All the rows
      of their result are taken to be like those of the first table, without a warning.
    \item \code{merge} and data.table's \code{rbindlist} give a plain table, which records nothing.
  }
}
\value{
  A data frame of class \code{kStats}, with a row for each order of each group of each variable, and these columns:
  \item{variable}{the name of the variable, if there are several.}
  \item{group}{the group, if \code{by} is a vector. If \code{by} is a list or a data frame, there is a column for each
    of its elements instead.}
  \item{order}{the order of the estimate.}
  \item{estimate}{the estimate.}
  \item{std.error}{its standard error, unless \code{se} is \code{FALSE}.}
  \item{n}{the number of observations, if there are several variables or \code{by} is given.}

  \code{plot} invisibly returns a data frame of the values that it has drawn.
}
\seealso{\code{\link{nKS}} for one k-statistic, \code{\link{kVcov}} for covariances, and \code{\link{kRolling}} for
  moving windows.}
\examples{
kStats(c(1, 2, 3, 5, 8))
kStats(precip, type = "standardised", se = "normal")
kStats(0:4, 2, weights = c(109, 65, 22, 3, 1), type = "factorial")
kStats(iris[1:2], by = iris$Species, type = "standardised", se = FALSE)
plot(kStats(faithful$eruptions, 6))
}
