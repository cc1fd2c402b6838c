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


def run_datasketch(path, _threads, height):
    """Approximate: 128 MinHashes of each text's runs of five words, looked up in LSH with no check of the candidates."""
    from datasketch import MinHash, MinHashLSH

    def read_runs():
        with open(path, encoding="utf8") as file:
            for line in file:
                words = json.loads(line)["text"].split()
                yield [" ".join(words[start : start + 5]).encode() for start in range(max(1, len(words) - 4))]

    def look_up_all():
        seen = MinHashLSH(threshold=1 - height, num_perm=128)
        for row, signature in enumerate(MinHash.generator(read_runs(), num_perm=128)):
            seen.query(signature)
            seen.insert(row, signature)

    return timed(look_up_all)


def run_scipy(path, _threads, _height):
    """Only the product of TF-IDF rows: of words for the glosses, and of three characters for the people."""
    import pandas
    from sklearn.feature_extraction.text import TfidfVectorizer

    if path.endswith(".parquet"):
        names = ["first_name", "surname", "dob", "birth_place", "postcode_fake"]
        texts = pandas.read_parquet(path, columns=names).fillna("").agg(" ".join, axis=1)
        vectorizer = TfidfVectorizer(analyzer="char", ngram_range=(3, 3))
    else:
        texts = pandas.read_csv(path, keep_default_na=False)["text"]
        vectorizer = TfidfVectorizer(token_pattern=r"\S+")
    rows = vectorizer.fit_transform(texts)
    some, transposed = rows[:2000], rows.T.tocsr()
    return timed(lambda: some @ transposed) * rows.shape[0] / some.shape[0] / 2


PEERS = {"rapidfuzz": run_rapidfuzz, "datasketch": run_datasketch, "scipy": run_scipy}


def main(peer, path=None, threads=1, height=None):
    if path is None:
        # SciPy's rows come from scikit-learn, so that must be there too.
        importlib.metadata.version("scikit-learn" if peer == "scipy" else peer)
        return print(importlib.metadata.version(peer))
    seconds = PEERS[peer](path, int(threads), height and float(height))
    print(json.dumps({"seconds": seconds, "peakBytes": 1024 * resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}))


main(*sys.argv[1:])
