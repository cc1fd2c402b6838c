"""Reads GraphML with networkx."""

import json
import sys

import networkx

graph = networkx.parse_graphml(json.load(sys.stdin))
answer = {
    "isTree": not graph.is_directed() and networkx.is_tree(graph),
    "pieces": networkx.number_connected_components(graph),
    "total": graph.size(weight="weight"),
    "nodes": list(graph.nodes(data=True)),
}
json.dump(answer, sys.stdout)
