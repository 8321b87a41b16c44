\name{pPoly}
\alias{pPoly}
\title{The product of polynomials}
\description{
  Multiplies polynomials that have no constant term. Each coefficient is the exact one, rounded once.
}
\usage{
pPoly(L = NULL)
}
\arguments{
  \item{L}{a list of real or complex vectors. Each holds the coefficients of y, y^2, and so on.}
}
\value{
  The coefficients of the product, in the same form.
}
\examples{
# (y - y^2) (y + y^2) = y^2 - y^4
pPoly(list(c(1, -1), c(1, 1)))
}
