\name{kRolling}
\alias{kRolling}
\title{k-statistics of moving windows, by rows or by time}
\description{
  Computes the estimates of \code{\link{kStats}}, without standard errors, for every moving window of a series. A window
  is a number of rows or a length of time, and may be kept within groups. Each estimate is identical to that of its
  window alone, so an outlier or a missing value has no effect once it has left the window. The computing time does not
  grow with the length of the window.
}
\usage{
kRolling(x, window, order = 4, na.rm = FALSE, type = "cumulant",
  all.orders = TRUE, index = NULL, by = NULL, min.n = NULL)
}
\arguments{
  \item{x}{a numeric vector or a time series. With \code{all.orders = FALSE}, it may also be a matrix, a data frame or
    a multivariate time series, with a series in each column.}
  \item{window}{the number of rows in each window or, if \code{index} is given, its length of time. \code{Inf} gives
    expanding windows, which all start at the beginning.}
  \item{order, type}{the highest order and the type of the estimates, as in \code{\link{kStats}}.}
  \item{na.rm}{logical. If \code{TRUE}, missing values are dropped from each window, which then has fewer observations.}
  \item{all.orders}{logical. If \code{TRUE}, orders 1 to \code{order} are estimated. If \code{FALSE}, only \code{order}
    itself is. It must be \code{FALSE} if \code{x} has several series.}
  \item{index}{the time of each row, as numbers, dates or times, in any order. No time may be missing or infinite.}
  \item{by}{the group of each row, as in \code{\link{kStats}}. No window crosses a group, and the groups may be
    interleaved. A row whose group is missing is in no window, and its estimates are \code{NA}.}
  \item{min.n}{the least number of observations for which a window has estimates, counted after \code{na.rm}. By default
    a window of rows must be full, and a window of time needs only the r observations that order r needs.}
}
\section{Windows of time}{
  The window of row i holds the rows j with \code{index[i] - window < index[j]} and \code{index[j] <= index[i]}. So rows
  of the same time share one window.

  \code{window} may be a \code{difftime}, or a duration or period of lubridate, in any unit. A plain number is in the unit
  of \code{index}: days for \code{Date}, seconds for \code{POSIXct}, nanoseconds for \code{nanotime}, and years for zoo's
  \code{yearmon} and \code{yearqtr}. A window is elapsed time, so a day is 24 hours even across a change of the clocks.
  Periods of months or years have no fixed length, and are refused.

  Times of the classes \code{integer64} and \code{nanotime} are compared exactly. For other times, the start of a window
  is computed in floating point, as R would compute it.
}
\value{
  By default, a matrix with a column for each order, whose row i is for the window that ends at \code{x[i]}. A plain
  matrix of one row is then read as one series.

  With \code{all.orders = FALSE}, an object in the shape of \code{x}, in which each value is replaced by the estimate
  for the window that ends there. Names are kept, and so is the time index of a \code{ts}, \code{zoo} or \code{xts}
  object. In a data frame, the columns of dates or times, and those that were passed as \code{index} or in \code{by},
  are left as they are, unless it has no other columns.

  An estimate is \code{NA} wherever a window has too few observations.
}
\examples{
kRolling(c(1, 2, 3, 5, 8, 1e15, 2, 7, 1), 3, 2)
tail(kRolling(Nile, Inf, type = "standardised"), 2)
transform(women, spread = kRolling(weight, 5, 2, all.orders = FALSE))

# The mean and variance of each shop's sales over its last three days
sales <- c(4, 7, 1, 8, 2, 9)
kRolling(sales, 3, 2, index = c(1, 1, 2, 3, 4, 9), by = c(1, 2, 1, 2, 1, 2), min.n = 2)
}
