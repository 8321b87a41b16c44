\name{e_MFB}
\alias{e_MFB}
\title{The value of Faà di Bruno's formula}
\description{
  Evaluates \code{MFB(pv, pn)} exactly at the given derivatives, and rounds once.
}
\usage{
e_MFB(pv = c(), pn = 0, pf = c(), pg = c(), b = FALSE)
}
\arguments{
  \item{pv, pn}{as \code{v} and \code{n} in \code{\link{MFB}}.}
  \item{pf}{the values of the f's, in reverse order of their first appearance in the formula; or all
    assignments as text.}
  \item{pg}{the values of the g's, in order of first appearance.}
  \item{b}{\code{TRUE} to see which value goes to which symbol.}
}
\details{
  Values may also come as text, such as \code{"f[1]=1/2, g[1]=-2"}. They are read as arithmetic,
  and never run as code: numbers, \code{+ - * / ^ ** \%\% \%/\%}, brackets, \code{pi}, \code{abs}, \code{sign},
  \code{floor}, \code{ceiling}, \code{trunc}, \code{round} to a whole number, \code{sqrt}, \code{exp},
  \code{expm1}, the logarithms, the trigonometric and hyperbolic functions and their inverses,
  \code{factorial}, \code{gamma} and \code{choose}.

  Rational arithmetic is exact, so \code{1 \%\% 0.1} is 0. A root, exponential, logarithm or very long power is
  rounded once, from its exact argument. Arithmetic on such a result is that of doubles.
}
\value{
  One number, or with \code{b = TRUE} the assignments as text.
}
\examples{
e_MFB(2, 1, c(1, 1), c(-2, 1), TRUE)
e_MFB(2, 1, c(1, 1), c(-2, 1))
e_MFB(2, 1, "f[1]=1/2, f[2]=3, g[1]=-2, g[2]=factorial(3)")
}
