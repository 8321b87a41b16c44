r_command <- file.path(R.home("bin"), "R")

# Copies the checkout, with any uncommitted changes, into a new git repository, and returns its path.
copy_checkout <- function() {
  folder <- scratch()
  copy <- "tar -c --exclude=.git --exclude=target . | tar -x -C \"$0\""
  run("sh", c("-c", copy, folder), wd = checkout)
  commit <- "git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -q -m copy"
  run("sh", c("-c", commit), wd = folder)
  folder
}

expect_installed <- function(lib) {
  result <- in_new_r(env = c(R_LIBS = lib), wd = tempdir(), {
    library(kStatisticsJ)
    pages <- vignette(package = "kStatisticsJ")$results[, "Item"]
    list(dirname(find.package("kStatisticsJ")), nKS(4, 1e8 + c(1, 2, 3, 5, 8)), sort(paste0(pages, ".md")))
  })
  expect_identical(result$value, list(normalizePath(lib), 7.7, list.files(file.path(checkout, "vignettes"), "md$")))
}

test_that("it installs from git", {
  lib <- scratch()
  in_new_r(env = c(R_LIBS = lib, CLONE = paste0("file://", copy_checkout())), {
    options(repos = NULL)
    remotes::install_git(Sys.getenv("CLONE"), subdir = "rpkg", upgrade = "never", dependencies = FALSE)
  })
  expect_installed(lib)
})

test_that("it installs after R CMD build", {
  lib <- scratch()
  folder <- scratch()
  run(r_command, c("CMD", "build", file.path(copy_checkout(), "rpkg")), c(R_LIBS = lib), folder)
  run(r_command, c("CMD", "INSTALL", "-l", lib, list.files(folder)), c(R_LIBS = lib), folder)
  expect_installed(lib)
})

test_that("the tarball of make dist installs without Maven", {
  lib <- scratch()
  bin <- scratch()
  writeLines("#!/bin/sh\nexit 1", file.path(bin, "mvn"))
  Sys.chmod(file.path(bin, "mvn"))
  tarball <- file.path(checkout, "target", sprintf("kStatisticsJ_%s.tar.gz", packageVersion("kStatisticsJ")))
  run(r_command, c("CMD", "INSTALL", "-l", lib, tarball), c(PATH = paste0(bin, ":", Sys.getenv("PATH"))))
  expect_installed(lib)
})

test_that("an installation that skips configure stops, and points to the tarball", {
  lib <- scratch()
  arguments <- c("CMD", "INSTALL", "--no-configure", "-l", lib, file.path(copy_checkout(), "rpkg"))
  expect_error(run(r_command, arguments), "engine of kStatisticsJ is missing.*make dist")
  expect_length(list.files(lib), 0)
})

test_that("configure and configure.win stop in a clone without symbolic links, and point to the tarball", {
  clone <- scratch()
  run("git", c("clone", "-q", "-c", "core.symlinks=false", copy_checkout(), clone))
  package <- file.path(clone, "rpkg")
  expect_error(run(r_command, c("CMD", "INSTALL", "-l", scratch(), package)), "symbolic links.*make dist")
  expect_error(run("sh", "./configure.win", wd = package), "symbolic links.*make dist")
})
