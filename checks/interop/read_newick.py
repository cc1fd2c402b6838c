"""Reads Newick with DendroPy: each leaf's label and depth, and the path from the first leaf to it."""

import json
import sys

import dendropy

job = json.load(sys.stdin)
tree = dendropy.Tree.get(data=job["text"], schema="newick", **job.get("options", {}))
tree.calc_node_root_distances()
leaves = tree.leaf_nodes()
above_first = {leaves[0], *leaves[0].ancestor_iter()}


def path_from_first(leaf):
    fork = next(node for node in leaf.ancestor_iter(inclusive=True) if node in above_first)
    return leaves[0].root_distance + leaf.root_distance - 2 * fork.root_distance


def spell(number):
    """As text, since JSON has no infinity."""
    return repr(number).replace("inf", "Infinity")


answer = {
    "labels": [leaf.taxon.label for leaf in leaves],
    "lengths": [spell(edge.length) for edge in tree.edges() if edge.tail_node],
    "depths": [spell(leaf.root_distance) for leaf in leaves],
    "paths": [spell(path_from_first(leaf)) for leaf in leaves],
}
json.dump(answer, sys.stdout)
