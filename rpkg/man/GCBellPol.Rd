\name{GCBellPol}
\alias{GCBellPol}
\alias{e_GCBellPol}
\title{Generalized Bell polynomials}
\description{
  \code{GCBellPol} is \code{\link{MFB}} with each derivative of f replaced by the matching product of powers
  of \code{y1}, \code{y2}, and so on. \code{e_GCBellPol} puts in values for all the g's, and for any of the
  y's.
}
\usage{
GCBellPol(nv = c(), m = 1, b = FALSE)
e_GCBellPol(pv = c(), pn = 0, pyc = c(), pc = c(), b = FALSE)
}
\arguments{
  \item{nv, pv}{a non-zero multi-index.}
  \item{m, pn}{the number of inner functions.}
  \item{b}{for \code{GCBellPol}, \code{TRUE} if all inner functions are the same. For \code{e_GCBellPol},
    \code{TRUE} to see which value goes to which symbol.}
  \item{pyc}{the values of the y's, or \code{NULL} to keep them as variables; or all assignments as text.}
  \item{pc}{the values of the g's, with their symbols sorted as text: \code{g[1]}, \code{g[10]}, \code{g[2]}.}
}
\details{
  Text is read as in \code{\link{e_MFB}}.
}
\value{
  A string of class \code{noquote}, even where it holds only a number.
}
\examples{
GCBellPol(c(1, 1), 2)
GCBellPol(2, 2, TRUE)
e_GCBellPol(2, 1, pc = c(-2, 3))
e_GCBellPol(1, 2, "y1=2, g1[1]=1/2, g2[1]=5")
}
