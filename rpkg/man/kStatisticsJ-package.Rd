\name{kStatisticsJ-package}
\alias{kStatisticsJ-package}
\alias{kStatisticsJ}
\docType{package}
\title{Exact k-statistics, partitions and Bell polynomials}
\description{
  This package has all the functions of the package kStatistics 2.1.1, and adds others. A Java engine does the
  computing.

  Good places to start are \code{\link{kStats}} for a table of cumulant estimates with standard errors,
  \code{\link{nKS}} for a single k-statistic, \code{\link{mkmSet}} for the partitions of a multi-index,
  \code{\link{MFB}} for Faà di Bruno's formula, and \code{\link{eBellPol}} for Bell polynomials.
  \code{vignette(package = "kStatisticsJ")} lists the pages of the manual.
}
\details{
  Java starts at the first call. It runs inside R's process where that is safe. Otherwise it runs in a separate process,
  for example if Java rejects an option in \code{java.parameters}, or if \code{ulimit} caps R's memory.
  \code{vignette("sessions")} explains this, and also covers memory and parallel use.

  A call that would take too much time or memory is refused before it starts. The error message names the option that
  raises the limit, and \code{vignette("limits")} lists those options.
}
\section{How numbers are read}{
  An object that has a class is converted to numbers by its own \code{as.double} method, and is missing where its own
  \code{is.na} method says so. This holds for every numeric argument, list element and column. There is a warning if a
  whole number of the class \code{integer64}, \code{bigz} or \code{bigq} has more digits than a double can hold.
  Anything that is not numeric causes an R error that names the argument. So does a list whose elements have different
  units, such as seconds and minutes.

  Some inputs can reasonably be read in two ways. They cause a warning, which says how to request either reading.
  \itemize{
    \item A square data frame, given to one of the estimators of kStatistics, has one observation in each column.
    \item Several named columns are pooled into one sample, where one variable is expected.
    \item A named list that looks like a list of columns has one observation in each element.
    \item A data frame grouped by dplyr is one ungrouped table, in which the grouping columns are variables.
    \item A matrix with several rows and columns is read column by column, where a vector is expected.
    \item A matrix of moments with a single row or column and no names starts at order 0.
    \item A \code{difftime} given as weights, or as a window without \code{index}, is a number of rows, whatever its
      unit.
    \item The counts of a frequency table from \code{table} are taken as the data, and so are the columns of a
      \code{kStats} table.
    \item Cumulants with names such as \code{sd} or \code{skewness} are still cumulants.
  }
}
\references{
  Di Nardo and Guarino (2022) describe the mathematics and the original package. The full reference is in
  \code{vignette("references")}.
}
\keyword{package}
