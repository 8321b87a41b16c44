\name{kRolling}
\alias{kRolling}
\title{k-statistics of moving windows}
\description{
  The estimates of every window of a series. Each is bit for bit that of the window alone, so an outlier or
  a missing value that has left leaves no trace. The cost does not grow with the window.
}
\usage{
kRolling(x, window, order = 4, na.rm = FALSE, type = "cumulant")
}
\arguments{
  \item{x}{a numeric vector, or a table of one column.}
  \item{window}{the number of values in a window, or \code{Inf} for windows that all start at the first.}
  \item{order, type}{as in \code{\link{kStats}}.}
  \item{na.rm}{\code{TRUE} to drop the missing values within each window, which then holds fewer.}
}
\value{
  A matrix whose row i holds orders 1 to \code{order} of the window that ends at \code{x[i]}. It is \code{NA}
  until the first window is full, and wherever a window has too few values for an order.
}
\examples{
kRolling(c(1, 2, 3, 5, 8, 1e15, 2, 7, 1), 3, 2)
tail(kRolling(Nile, Inf, type = "standardised"), 2)
}
