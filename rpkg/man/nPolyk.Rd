\name{nPolyk}
\alias{nPolyk}
\title{Any k-statistic or polykay}
\description{
  Chooses among \code{\link{nKS}}, \code{\link{nKM}}, \code{\link{nPS}} and \code{\link{nPM}} by the shape of
  \code{L}.
}
\usage{
nPolyk(L = NULL, data = NULL, bhelp = NULL)
}
\arguments{
  \item{L}{an order, or a vector with one order for each variable, or a list of several of these for their
    product.}
  \item{data}{the data, as the chosen function takes them.}
  \item{bhelp}{\code{TRUE} to print the choice: \code{KS:}, \code{KM:}, \code{PS:} or \code{PM:}.}
}
\value{
  One number.
}
\examples{
nPolyk(3, precip, TRUE)
nPolyk(list(2, 1), precip, TRUE)
nPolyk(list(c(1, 1), c(1, 0)), faithful, TRUE)
}
