# Hands the hclust form to R, and clusters the same points with R itself.

job <- jsonlite::fromJSON(file("stdin"))
tree <- structure(jsonlite::fromJSON(job$text), class = "hclust")
answer <- list(
  byCount = lapply(job$counts, function(k) unname(cutree(tree, k = k))),
  byHeight = lapply(job$heights, function(height) unname(cutree(tree, h = height))),
  labels = names(cutree(tree, k = 1)),
  leaves = order.dendrogram(as.dendrogram(tree))
)
if (!is.null(job$points)) {
  pdf(NULL)
  if (nrow(job$points) > 2) plot(tree) # R plots no tree of two leaves, its own included
  own <- hclust(dist(job$points), "single")
  answer$own <- own[c("merge", "order")]
  answer$ownCophenetic <- c(cophenetic(own))
  answer$cophenetic <- c(cophenetic(tree))
}
cat(jsonlite::toJSON(answer, digits = NA))
