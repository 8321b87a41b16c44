\name{cum2mom}
\alias{cum2mom}
\alias{mom2cum}
\title{Cumulants and moments as polynomials}
\description{
  \code{cum2mom} writes a cumulant in terms of the raw moments \code{m}. \code{mom2cum} writes a raw moment in
  terms of the cumulants \code{k}. So each name starts with what it gives.
}
\usage{
cum2mom(n = 1)
mom2cum(n = 1)
}
\arguments{
  \item{n}{the order, or one order for each variable.}
}
\value{
  A string of class \code{noquote}.
}
\seealso{\code{\link{momentsToCumulants}}}
\examples{
cum2mom(3)
mom2cum(c(2, 1))
}
