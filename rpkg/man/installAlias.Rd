\name{installAlias}
\alias{installAlias}
\title{Install under the name kStatistics}
\description{
  Installs a small package named kStatistics that exports the 33 functions of the original from kStatisticsJ.
  Scripts and packages that use the original then run unchanged.
}
\usage{
installAlias(lib = .libPaths()[1], overwrite = FALSE)
}
\arguments{
  \item{lib}{the library to install into.}
  \item{overwrite}{\code{TRUE} to replace a real kStatistics in that library.}
}
\details{
  \code{remove.packages("kStatistics", lib)} undoes it, but does not bring back an original that was replaced.
  Restart R after either step if kStatistics is loaded.

  \code{update.packages()} replaces the alias with the original once CRAN has a version above 2.1.1.
}
\value{
  The path of the alias, invisibly.
}
\examples{
lib <- tempfile()
installAlias(lib)
remove.packages("kStatistics", lib)
}
