# Reads Newick with ape: each leaf's label and depth, and the path from the first leaf to it.

job <- jsonlite::fromJSON(file("stdin"))
tree <- ape::read.tree(text = job$text)
leaves <- seq_along(tree$tip.label)
# As text, since JSON has no infinity.
spell <- function(numbers) sub("Inf", "Infinity", sprintf("%.17g", numbers))

answer <- list(labels = tree$tip.label, lengths = spell(tree$edge.length))
# ape reads infinite lengths, but does not compute with them.
if (all(is.finite(tree$edge.length))) {
  answer$depths <- spell(ape::node.depth.edgelength(tree)[leaves])
  answer$paths <- spell(ape::dist.nodes(tree)[1, leaves])
}
cat(jsonlite::toJSON(answer))
