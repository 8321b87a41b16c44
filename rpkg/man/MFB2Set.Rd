\name{MFB2Set}
\alias{MFB2Set}
\alias{Set2expr}
\title{Polynomials as rows}
\description{
  \code{MFB2Set} takes a polynomial apart, and \code{Set2expr} puts one together. Edit the rows in between to
  make a new family of polynomials.
}
\usage{
MFB2Set(sExpr = "")
Set2expr(v = NULL)
}
\arguments{
  \item{sExpr}{the text of \code{\link{MFB}}, or of another polynomial of this package.}
  \item{v}{a list of rows.}
}
\details{
  A row stands for one factor, as five strings: the number of its term, a coefficient, a variable, a subscript
  and a power. \code{Set2expr} multiplies the coefficients within a term, merges equal factors, adds equal
  terms at the place of the first, and drops terms that are zero.

  A coefficient is arithmetic as in \code{\link{e_MFB}}. One that names anything else is \emph{evaluated as R
  code} in the caller's frame, so pass only rows that you trust.
}
\value{
  \code{MFB2Set} gives a list of rows. \code{Set2expr} gives a string of class \code{noquote}, which is empty
  if no term is left.
}
\examples{
rows <- MFB2Set(MFB(3, 1))
rows[[1]]

# With f = log, the formula gives a cumulant in terms of moments.
Set2expr(lapply(rows, function(row) {
  if (row[3] == "g") return(replace(row, 3, "m"))
  c(row[1], sprintf("\%1$s * (-1)^(\%2$s - 1) * factorial(\%2$s - 1)", row[2], row[4]), "", "", "1")
}))
}
