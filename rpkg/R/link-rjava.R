# The link to an engine that runs inside this R process, through rJava.

# Returns NULL if the JVM inside R cannot load the engine, although a worker may.
rjava_link <- function(jar) {
  loader <- engine_loader(jar)
  port <- load_engine(loader)
  if (is.null(port)) return(NULL)
  jcall <- rJava::.jcall
  clear <- rJava::.jclear
  contents <- rJava::.jevalArray
  recycle <- chunk_recycler()
  reads_in_place <- NULL
  buffers <- list()
  # The engine's class RJavaPort copies each reply into one of a few reusable buffers, and returns that buffer's number.
  # It returns -1 for a reply that is too large for all of them.
  receive <- function(number) {
    if (number < 0) return(unserialize(jcall(port, "[B", "buffer", number)))
    if (length(buffers) <= number || is.null(buffers[[number + 1]])) {
      buffers[[number + 1]] <<- jcall(port, "[B", "buffer", number, evalArray = FALSE)
    }
    unserialize(contents(buffers[[number + 1]]))
  }
  list(
    start = function(request) {
      bytes <- to_bytes(request)
      clear() # Another package's failed call may have left its exception behind.
      receive(withCallingHandlers(jcall(port, "I", "start", bytes), error = explain_failure))
    },
    poll = function() receive(withCallingHandlers(jcall(port, "I", "poll"), error = explain_failure)),
    put = function(chunk) {
      withCallingHandlers(jcall(port, "V", "put", chunk), error = explain_failure)
      recycle(length(chunk))
    },
    cancel = function() jcall(port, "V", "cancel"),
    locate = function(values) {
      if (is.null(reads_in_place)) reads_in_place <<- proves_layout(port)
      if (!reads_in_place) return(NULL)
      list(address = address_of(values), first = .subset2(values, 1), last = .subset2(values, length(values)))
    },
    close = function() {
      clear()
      jcall(port, "V", "cancel")
      jcall(loader, "V", "close")
    }
  )
}

# The engine gets a class loader of its own, which sees only its jar and Java's standard classes. rJava's shared loader
# cannot be used: it may hold the engine of an earlier version from this session, and a loader never replaces a class.
engine_loader <- function(jar) {
  # rJava garbles text in other encodings, such as a path in a Latin-1 locale.
  uri <- rJava::.jcall(rJava::.jnew("java/io/File", enc2utf8(jar)), "Ljava/net/URI;", "toURI")
  urls <- rJava::.jarray(list(rJava::.jcall(uri, "Ljava/net/URL;", "toURL")), "java/net/URL")
  platform <- rJava::.jcall("java/lang/ClassLoader", "Ljava/lang/ClassLoader;", "getPlatformClassLoader")
  rJava::.jnew("java/net/URLClassLoader", urls, platform)
}

# Returns the engine's entry point, or NULL if the JVM has failed to initialise one of Java's own classes. A loader
# needs such a class, which fails for good if the locale cannot spell the name of the JVM's working directory.
load_engine <- function(loader) {
  tryCatch(rJava::.jnew("org/kstatistics/rbridge/RJavaPort", class.loader = loader), error = function(e) {
    rJava::.jclear()
    rJava::.jcall(loader, "V", "close")
    if (grepl("ExceptionInInitializer|Could not initialize", conditionMessage(e)) && !is_windows()) return(NULL)
    if (grepl("ClassNotFound|NoClassDefFound|ClassFormat", conditionMessage(e))) stop_for_unopened_jar()
    stop(e)
  })
}

# Whether the engine can read R's vectors in place. R does not document how it lays a vector out in memory, so the
# engine's class SharedVector must first find every value of a trial vector of doubles, and of one of integers, at the
# expected address. The trial values are all distinct, so that a wrong offset cannot go unnoticed.
proves_layout <- function(port) {
  if (!is_linux() || !capabilities("profmem")) return(FALSE)
  finds <- function(trial) {
    rJava::.jcall(port, "Z", "findsInPlace", address_of(trial), is.integer(trial), as.double(trial))
  }
  steps <- seq_len(fewest_values_in_place)
  rJava::.jclear()
  withCallingHandlers(finds(sqrt(steps + 0.5)) && finds(c(NA, 1000003L * (steps - 1000L))), error = explain_failure)
}

# The address of a vector in memory. R reveals it only through tracemem and retracemem, which work only if R was built
# with memory profiling.
address_of <- function(values) {
  address <- retracemem(values)
  if (is.null(address)) {
    address <- tracemem(values)
    untracemem(values)
  }
  as.double(gsub("[<>]", "", address))
}

# Returns a function to be called with the length of each chunk that has been sent. It makes R reuse the memory of those
# chunks, because copying a chunk into pages that are new to the process is ten times slower. It runs a minor garbage
# collection after every two million values. The first time, it also allocates and drops an untouched vector of 30 MB,
# which makes glibc keep up to 60 MB of freed memory for reuse instead of returning it to the system.
chunk_recycler <- function() {
  spent <- NULL
  function(values) {
    if (is.null(spent)) readBin(raw(), "raw", 3e7)
    spent <<- if (is.null(spent)) Inf else spent + values
    if (spent >= 2e6) {
      gc(FALSE, full = FALSE)
      spent <<- 0
    }
  }
}

# The engine reports its own exceptions in its replies. So a call through rJava should fail only when Java's heap has no
# room for the request, the chunk or the reply that is being copied, or when a long call cannot have its thread.
explain_failure <- function(error) {
  rJava::.jclear()
  words <- conditionMessage(error)
  if (grepl("OutOfMemory|nable to create", words)) refuse(shortage_message(words))
}
