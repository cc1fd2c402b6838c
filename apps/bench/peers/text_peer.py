"""Times one Python peer on a file of text: text_peer.py PEER [FILE THREADS [HEIGHT]].

With no file, prints its version. No peer builds a tree, so each is flattered. Where all pairs would take minutes, some
rows are timed against all, and that time is scaled to half of the square.
"""

import importlib.metadata
import json
import resource
import sys
import time


def timed(work):
    print("started", flush=True)
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def run_rapidfuzz(path, threads, height):
    from rapidfuzz.distance import Levenshtein
    from rapidfuzz.process import cdist

    with open(path, encoding="utf8") as file:
        lines = file.read().splitlines()
    is_quick = height is None and len(lines[0]) <= 100
    # A copy, since RapidFuzz takes another path when it is given one list twice.
    some = lines.copy() if is_quick else lines[: max(100, len(lines) // 50)]
    options = {"scorer": Levenshtein.distance, "score_cutoff": height and int(height), "dtype": "int16"}
    return timed(lambda: cdist(some, lines, workers=threads, **options)) * len(lines) / len(some) / 2


PEERS = {"rapidfuzz": run_rapidfuzz}


def main(peer, path=None, threads=1, height=None):
    if path is None:
        return print(importlib.metadata.version(peer))
    seconds = PEERS[peer](path, int(threads), height and float(height))
    print(json.dumps({"seconds": seconds, "peakBytes": 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}))


main(*sys.argv[1:])
