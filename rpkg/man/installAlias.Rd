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
  To undo it, run \code{remove.packages("kStatistics", lib)}, and install the original again if you replaced
  it. Restart R after either step if kStatistics is loaded.

  The alias has version 2.1.1. \code{update.packages()} leaves it alone until CRAN has a higher version, and
  then replaces it with the original; call \code{installAlias(lib, overwrite = TRUE)} to get it back.
}
\value{
  The path of the alias, invisibly.
}
\examples{
lib <- tempfile()
installAlias(lib)
remove.packages("kStatistics", lib)
}
