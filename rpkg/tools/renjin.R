# Lays the R sources out as a Renjin package, which GNU R can do with no Renjin at hand.
#   Rscript renjin.R PACKAGE_FOLDER OUTPUT_FOLDER
folders <- commandArgs(TRUE)
package <- file.path(folders[2], "org", "kstatistics", "kStatisticsJ")
index <- file.path(folders[2], "META-INF", "org.renjin.package")
for (folder in c(package, index)) dir.create(folder, recursive = TRUE, showWarnings = FALSE)

# An environment with a 'spec' is serialized as a reference to the namespace of that name.
namespace <- new.env()
for (file in sort(list.files(file.path(folders[1], "R"), full.names = TRUE))) sys.source(file, namespace)
objects <- ls(namespace, all.names = TRUE)
version <- read.dcf(file.path(folders[1], "DESCRIPTION"), "Version")[1]
assign(".__NAMESPACE__.", list2env(list(spec = c(name = "kStatisticsJ", version = version))), namespace)

# Big-endian: the version 2, a count, and each object's name and bytes, both after their length.
out <- file(file.path(package, "environment"), "wb")
writeBin(c(2L, length(objects)), out, endian = "big")
for (name in objects) {
  bytes <- serialize(namespace[[name]], NULL, version = 2)
  writeBin(nchar(name), out, size = 2, endian = "big")
  writeBin(charToRaw(name), out)
  writeBin(length(bytes), out, endian = "big")
  writeBin(bytes, out)
}
close(out)

stopifnot(file.copy(file.path(folders[1], c("NAMESPACE", "DESCRIPTION")), package, overwrite = TRUE))
cat("org.kstatistics:kStatisticsJ", file = file.path(index, "kStatisticsJ"))
