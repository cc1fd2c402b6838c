"""Reads strings as JSON, and writes RapidFuzz's distances between all of them."""
import json
import sys

from rapidfuzz.distance import JaroWinkler, Levenshtein

texts = json.load(sys.stdin)
measures = {"edits": Levenshtein.distance, "share": Levenshtein.normalized_distance, "jaroWinkler": JaroWinkler.distance}
json.dump({name: [measure(a, b) for a in texts for b in texts] for name, measure in measures.items()}, sys.stdout)
