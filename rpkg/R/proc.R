# Reads what Linux reports about its processes in the folder /proc. On other systems, each result is empty.

# The paths in /proc that match a pattern with wildcards.
proc_paths <- function(pattern) if (is_linux()) Sys.glob(file.path("/proc", pattern)) else character()

proc_lines <- function(pattern) {
  # A process or a thread may have ended since it was listed.
  read <- function(file) suppressWarnings(tryCatch(readLines(file), error = function(e) NULL))
  unlist(lapply(proc_paths(pattern), read))
}

# The number that follows a label at the start of a line. The result is empty if the line says "unlimited".
proc_number <- function(lines, label) {
  pattern <- paste0("^", label, "[[:space:]]+([0-9]+).*")
  as.double(sub(pattern, "\\1", grep(pattern, lines, value = TRUE)))
}

# All the machine's processors, of which this process may be allowed fewer.
processor_count <- function() sum(grepl("^cpu[0-9]", proc_lines("stat")))
