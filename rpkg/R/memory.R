# How much memory Java may have, and what to advise when it needs more.

# The caps on this process's memory in bytes, each named by the option of 'ulimit' that sets it. The result is empty if
# there is no cap, and on systems other than Linux.
memory_caps <- function() {
  limits <- proc_lines("self/limits")
  soft_limit <- function(name) proc_number(limits, paste("Max", name))
  c("-v" = soft_limit("address space"), "-d" = soft_limit("data size"))
}

caps_text <- function(caps) paste(sprintf("ulimit %s %.0f", names(caps), caps / 1024), collapse = " and ")

# The megabytes that a worker needs under each cap besides its heap: for code, classes and the stacks of a few threads,
# and 2 MB for each processor's thread. The cap -v also counts libraries, and addresses that are reserved and never
# used.
worker_overhead <- function(caps) c("-v" = 600, "-d" = 250)[names(caps)] + 2 * processor_count()

# The largest heap, in megabytes, that a worker can have under the caps. Besides the overhead above, it allows a tenth
# of what remains for the garbage collector's tables. If almost nothing remains, a heap of 16 MB is still tried.
largest_heap <- function(caps) {
  left <- min(caps / 2^20 - worker_overhead(caps))
  max(16, floor(0.9 * left))
}

# The maximum heap in megabytes that these Java options ask for, or NA if they do not set one.
heap_among <- function(options) rev(option_sizes("-X(mx|X:MaxHeapSize=)", options))[1] / 2^20

# A worker's heap unless the user chooses another. It is no larger under a generous cap, because a cluster's scheduler
# may add up the addresses that all the processes of a job have reserved.
default_worker_heap <- "-Xmx1g"

# The size of a worker's heap in megabytes: what the options ask for, reduced to what the caps allow.
heap_under_caps <- function(caps, options) floor(min(heap_among(c(default_worker_heap, options)), largest_heap(caps)))

# The size of Java's heap in megabytes according to the options and the caps, or NA if they do not tell.
expected_heap <- function() {
  caps <- memory_caps()
  if (length(caps) > 0) heap_under_caps(caps, worker_options()) else heap_among(worker_options())
}

# The flags that fit a worker to the caps. Its heap starts small, so that it takes no more memory than its calls need.
flags_under_caps <- function(caps, options) {
  heap <- heap_under_caps(caps, options)
  c(
    "-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m", "-XX:CICompilerCount=2",
    sprintf("-Xms%.0fm", min(heap, 256)), sprintf("-Xmx%.0fm", heap)
  )
}

# Replaces the placeholder "<heap OPTION>" in a message from the engine by advice on how to get that heap. The engine
# cannot give the advice itself, because it does not know the user's settings or the caps.
with_heap_advice <- function(message) {
  pattern <- "<heap -Xmx[0-9g.]+>"
  start <- regexpr(pattern, message)
  if (start < 0) return(message)
  end <- start + attr(start, "match.length")
  option <- substring(message, start + nchar("<heap "), end - 2)
  paste0(substring(message, 1, start - 1), heap_advice(option), substring(message, end))
}

# Says how to get the heap that an option such as "-Xmx4g" asks for. The text continues a sentence that begins with
# "Ask for less, or".
heap_advice <- function(option) {
  if (is_renjin()) return(paste("start Java with", option))
  caps <- memory_caps()
  if (length(caps) == 0 || isTRUE(heap_among(option) <= largest_heap(caps))) return(how_to_set_heap(option))
  largest <- largest_heap(caps)
  raise <- sprintf("raise the cap on memory (%s), which limits Java's heap to %.0f MB", caps_text(caps), largest)
  if (expected_heap() >= largest) return(raise)
  paste0(raise, ". To use all of that, ", how_to_set_heap(sprintf("-Xmx%.0fm", largest)))
}

how_to_set_heap <- function(option) {
  if (is.na(heap_among(java_variables("_JAVA_OPTIONS")))) {
    sprintf("restart R and run options(java.parameters = \"%s\") before any package starts Java", option)
  } else {
    sprintf("restart R with %s in the variable _JAVA_OPTIONS, which overrides options(java.parameters)", option)
  }
}
