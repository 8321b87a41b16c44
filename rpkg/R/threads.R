# Whether the cap that 'ulimit -u' sets leaves room for Java's threads. On Linux, it counts all the threads of one user.

# The result is empty if there is no cap, and on systems other than Linux.
thread_cap <- function() proc_number(proc_lines("self/limits"), "Max processes")

# A JVM starts with about twenty threads. The garbage collector and the engine later add up to three for each processor.
threads_for_java <- function() 32 + 3 * processor_count()

# Linux exempts root from the cap, but not the root of every container, so no user is exempted here.
lacks_threads <- function() {
  room <- thread_cap() - threads_for_java()
  # Counting one user's threads takes time on a large machine, and is needless if there is room for everyone's.
  length(room) == 1 && !isTRUE(machine_threads() <= room) && user_threads() > room
}

machine_threads <- function() as.double(sub(".*/([0-9]+) .*", "\\1", proc_lines("loadavg")))

user_threads <- function() {
  processes <- proc_paths("[0-9]*")
  own <- processes[file.info(processes)$uid %in% file.info(proc_paths("self"))$uid]
  length(list.files(file.path(own, "task")))
}
