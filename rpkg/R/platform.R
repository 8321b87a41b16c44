# Which interpreter and which operating system this is. No other file asks, so a test can imitate a platform by
# replacing these few functions.

is_renjin <- function() identical(R.version$engine, "Renjin")

is_linux <- function() Sys.info()[["sysname"]] == "Linux"

is_macos <- function() Sys.info()[["sysname"]] == "Darwin"

is_windows <- function() .Platform$OS.type == "windows"
