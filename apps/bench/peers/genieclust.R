# Times genieclust: genieclust.R [FILE TYPE ROWS COLUMNS METRIC THREADS]. With no file, prints its version.

library(genieclust)
job <- as.list(commandArgs(trailingOnly = TRUE))
if (length(job) == 0) {
  writeLines(format(packageVersion("genieclust")))
  quit()
}
names(job) <- c("path", "type", "rows", "columns", "metric", "threads")

read_points <- function(path, type, rows, columns) {
  what <- if (startsWith(type, "float")) double() else integer()
  width <- c(float64 = 8, float32 = 4, int32 = 4, uint8 = 1)[[type]]
  matrix(as.double(readBin(path, what, n = rows * columns, size = width)), nrow = rows, byrow = TRUE)
}

peak_field <- function() {
  if (!file.exists("/proc/self/status")) return("")
  kilobytes <- gsub("\\D", "", grep("^VmHWM", readLines("/proc/self/status"), value = TRUE))
  sprintf('"peakBytes": %.0f, ', 1024 * as.double(kilobytes))
}

points <- read_points(job$path, job$type, as.double(job$rows), as.double(job$columns))
# It has no Hamming distance, but on zeros and ones Manhattan distance is the same.
metric <- if (job$metric == "hamming") "manhattan" else job$metric

writeLines("started")
flush(stdout())
began <- Sys.time()
edges <- mst(points, distance = metric, cast_float32 = FALSE)
seconds <- as.double(Sys.time() - began, units = "secs")
writeLines(sprintf('{%s"seconds": %.6f, "sums": {"heights": %.17g}}', peak_field(), seconds, sum(edges[, 3])))
