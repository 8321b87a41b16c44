\name{kSums}
\alias{kSums}
\alias{Ops.kSums}
\alias{print.kSums}
\title{Exact power sums, to use in place of the data}
\description{
  Computes the power sums from which the estimators work. For one variable they usually take a few hundred bytes,
  however many observations there are. The sums are exact, so adding the sums of several chunks of data gives exactly
  the same estimates as the data taken whole.
}
\usage{
kSums(x, order = 4, weights = NULL)
\method{Ops}{kSums}(e1, e2)
\method{print}{kSums}(x, ...)
}
\arguments{
  \item{x}{a numeric vector, a matrix or data frame with a row for each observation, or a list with an element for each
    observation. It may also be a \code{kSums} object, or the raw vector that \code{as.raw} gives for one.
    For \code{print}, a \code{kSums} object.}
  \item{order}{a positive whole number: the highest order of the sums; see \sQuote{Details}. If \code{x} already holds
    sums, they keep their order unless a lower one is given.}
  \item{weights}{frequency weights, which say how often each row occurs, as in \code{\link{kStats}}.}
  \item{e1, e2}{the operands of \code{+} or \code{-}: sums with the same order, variables and units, or two columns of
    such sums with the same length.}
  \item{\dots}{not used.}
}
\details{
  Sums can be passed in place of the data to \code{\link{nKS}}, \code{nKM}, \code{nPS}, \code{nPM}, \code{nPolyk},
  \code{\link{kStats}}, \code{\link{kVcov}} and \code{\link{kTensor}}.

  Choose \code{order} as twice the highest order that you will estimate: 8 for the kurtosis with its standard error. If
  you need no standard errors, the order of the estimate is enough. Sums that are too short for a standard error make it
  \code{NA} in \code{kStats}. Sums that are too short for an estimate, or for \code{kVcov}, cause an R error.

  The sums of several variables include every cross-product, so their size grows quickly with the number of variables.
  Unless you need joint estimates, sum each column alone, with \code{lapply(frame, kSums, 8)}.

  \code{a + b} gives the sums of the two samples together. \code{a - b} removes the observations of \code{b} from
  \code{a}, which must include them. Sums do not record individual observations, so a wrong removal is detected only
  if its result is impossible, for example a negative variance.

  Missing and infinite values are counted, and can be removed like any other value. \code{NaN} is counted as \code{NA}.

  \code{as.raw} gives the sums as bytes, in the format of Java's \code{Accumulator} and of Spark's \code{ksums}. The
  bytes include neither the names of the variables nor their units. When sums without names or units are combined with
  sums that have them, the result has them too.
}
\section{Sums in lists and tables}{
  A column of a table can hold the sums of each group, as from dplyr's \code{summarise(s = kSums(x))}. Use \code{[[} to
  extract one row's sums, and \code{sapply} for an estimate from each row. Two such columns are added or subtracted row
  by row, by position, while \code{Reduce(`+`, column)} pools all the rows into one sample. A row that has sums in only
  one of the columns, as after a join without a match, has none in the result, with a warning.

  \code{sapply} and \code{tapply} remove one layer of the list in which sums are stored. Such sums still work, but
  compare them with \code{all.equal}, not \code{identical}. If you call \code{kSums} through base R's function
  \code{by}, or through \code{tapply} with several keys, pass \code{simplify = FALSE} to keep the dimensions and the
  labels of the result.
}
\value{
  An object of class \code{kSums} and length one. It can be saved, sent to another process, or kept in a cell of a
  table. It is not numeric, and functions such as \code{mean} and \code{var} refuse it.
}
\examples{
total <- kSums(trees[1:20, ], 2) + kSums(trees[21:31, ], 2)
total
identical(kTensor(total, 2), kTensor(trees, 2))
nKS(2, kSums(0:4, weights = c(109, 65, 22, 3, 1)))
}
