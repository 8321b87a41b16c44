# Runs Java code blocks in a project that depends on the installed artifacts, and returns the lines that they print.
run_java <- function(blocks) {
  project <- scratch()
  file.copy("client-pom.xml", file.path(project, "pom.xml"))
  dir.create(file.path(project, "src", "main", "java"), recursive = TRUE)
  body <- lapply(blocks, function(lines) c("{", lines[!startsWith(lines, "import ")], "}"))
  writeLines(con = file.path(project, "src", "main", "java", "Client.java"), c(
    grep("^import ", unlist(blocks), value = TRUE),
    "public class Client { public static void main(String[] arguments) throws Exception {", unlist(body), "} }"
  ))
  run("mvn", c("-B", "-q", "compile", paste0("-Dkstatistics.version=", packageVersion("kStatisticsJ"))), wd = project)
  java <- "java -cp \"target/classes:$(cat classpath)\" Client 2>log || { grep -v ' INFO ' log; exit 1; }"
  strsplit(run("sh", c("-c", java), c(SPARK_LOCAL_IP = "127.0.0.1"), project), "\n")[[1]]
}
