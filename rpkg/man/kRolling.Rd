\name{kRolling}
\alias{kRolling}
\title{k-statistics of moving windows}
\description{
  The estimates of every window of a series. Each is bit for bit that of the window alone, so an outlier or
  a missing value that has left leaves no trace. The cost does not grow with the window.
}
\usage{
kRolling(x, window, order = 4, na.rm = FALSE, type = "cumulant",
  all.orders = TRUE)
}
\arguments{
  \item{x}{a numeric vector or time series, or a table with a series in each column.}
  \item{window}{the number of rows in a window, never a length of time; or \code{Inf} to start all at the first row.}
  \item{order, type}{as in \code{\link{kStats}}.}
  \item{na.rm}{\code{TRUE} to drop the missing values within each window, which then holds fewer.}
  \item{all.orders}{\code{FALSE} for \code{order} alone, which several columns require.}
}
\value{
  A matrix whose row i holds orders 1 to \code{order} of the window that ends at \code{x[i]}. With
  \code{all.orders = FALSE}, that one order in the shape of \code{x}, with its names and the index of a \code{ts},
  \code{zoo} or \code{xts}. A value is \code{NA} until the first window is full, and where a window has too few data.
}
\examples{
kRolling(c(1, 2, 3, 5, 8, 1e15, 2, 7, 1), 3, 2)
tail(kRolling(Nile, Inf, type = "standardised"), 2)
transform(women, spread = kRolling(weight, 5, 2, all.orders = FALSE))
}
