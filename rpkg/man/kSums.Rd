\name{kSums}
\alias{kSums}
\alias{Ops.kSums}
\alias{print.kSums}
\title{Exact sums that stand for the data}
\description{
  The power sums that the estimators need, in a few hundred bytes for one variable. Nothing is rounded, so data
  in chunks give exactly the estimates of the whole.
}
\usage{
kSums(x, order = 4, weights = NULL)
\method{Ops}{kSums}(e1, e2)
\method{print}{kSums}(x, ...)
}
\arguments{
  \item{x}{a numeric vector; a matrix or data frame with one row for each observation, or a list of
    observations; or sums, or their bytes, which keep their order unless a lower one is given.}
  \item{order}{the highest order. A standard error or covariance of order r needs sums of order 2r.}
  \item{weights}{how often each row occurs, as in \code{\link{kStats}}.}
  \item{e1, e2}{sums of the same order, variables and units, for \code{+} or \code{-}.}
  \item{\dots}{not used.}
}
\details{
  Sums stand in place of the data in \code{\link{nKS}}, \code{nKM}, \code{nPS}, \code{nPM}, \code{nPolyk},
  \code{\link{kStats}}, \code{\link{kVcov}} and \code{\link{kTensor}}. \code{a + b} merges, and \code{a - b}
  removes data that \code{a} holds. A wrong removal is refused only if it shows, as by a negative variance.

  Missing and infinite values are counted, and can be removed like any other; \code{NaN} counts as \code{NA}.

  \code{as.raw} gives the bytes of Java's \code{Accumulator} and of Spark's \code{ksums}, which hold no names or
  units. Sums that have none take those of the sums that they are combined with.
}
\value{
  One value of class \code{kSums}, which can be saved, sent to another process, or kept in a cell of a table.
  \code{mean}, \code{var} and their like refuse it. Compare sums with \code{all.equal}, since \code{sapply} and
  its kin change how they are wrapped.
}
\examples{
total <- kSums(trees[1:20, ], 2) + kSums(trees[21:31, ], 2)
total
identical(kTensor(total, 2), kTensor(trees, 2))
nKS(2, kSums(0:4, weights = c(109, 65, 22, 3, 1)))
}
