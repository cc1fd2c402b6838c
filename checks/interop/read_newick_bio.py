"""Reads Newick with Biopython, which goes line by line: each leaf's label."""

import io
import json
import sys

from Bio import Phylo

tree = Phylo.read(io.StringIO(json.load(sys.stdin), newline=None), "newick")
json.dump([leaf.name for leaf in tree.get_terminals()], sys.stdout)
