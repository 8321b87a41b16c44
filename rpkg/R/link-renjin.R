# The link to an engine that runs in Renjin's own JVM.

# A Java class, in Renjin. Its function 'import' is called through do.call, because R CMD check would report a direct
# call as one to an undefined function.
java_class <- function(name) do.call("import", list(as.name(name)))

renjin_link <- function() {
  port <- java_class("org.kstatistics.rbridge.RenjinPort")$new()
  list(
    start = function(request) unserialize(port$start(serialize(request, NULL, version = 2))),
    poll = function() unserialize(port$poll()),
    put = function(chunk) port$put(chunk),
    cancel = function() port$cancel(),
    locate = function(values) NULL,
    close = function() port$cancel()
  )
}
