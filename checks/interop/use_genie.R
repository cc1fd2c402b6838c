# Clusters points with genieclust: for each threshold, the clusters at each count.

job <- jsonlite::fromJSON(file("stdin"))
answer <- lapply(job$thresholds, function(threshold) {
  tree <- genieclust::gclust(job$points, gini_threshold = threshold)
  lapply(job$counts, function(k) unname(cutree(tree, k = k)))
})
cat(jsonlite::toJSON(answer))
