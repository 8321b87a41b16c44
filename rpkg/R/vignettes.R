# The manual is plain Markdown, so that it reads well in the repository. This makes vignettes of it.

.onLoad <- function(libname, pkgname) {
  # R's build tools have loaded 'tools' by now, and no other session needs the engine.
  if (!is_renjin() && isNamespaceLoaded("tools")) {
    tools::vignetteEngine("markdown", weave_markdown, function(...) character(), pattern = "[.]md$", package = pkgname)
  }
}

weave_markdown <- function(file, ...) {
  lines <- gsub("\\]\\(([a-z-]+)[.]md", "](\\1.html", readLines(file, encoding = "UTF-8"))
  body <- if (requireNamespace("commonmark", quietly = TRUE)) {
    commonmark::markdown_html(lines, extensions = "table")
  } else {
    c("<pre>", gsub("<", "&lt;", gsub("&", "&amp;", lines)), "</pre>")
  }
  page <- sub("[.]md$", ".html", basename(file))
  writeLines(useBytes = TRUE, con = page, c(
    "<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\">",
    paste0("<title>", sub("^# ", "", grep("^# ", lines, value = TRUE)[1]), "</title>"),
    "<style>body { font: 16px/1.5 sans-serif; max-width: 54em; margin: 2em auto; padding: 0 1em }",
    "pre { background: #f5f5f5; padding: 0.7em; overflow-x: auto } table { border-collapse: collapse }",
    "td, th { border: 1px solid #ccc; padding: 0.2em 0.6em } img { max-width: 100% }</style></head><body>",
    body, "</body></html>"
  ))
  page
}
