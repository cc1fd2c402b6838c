"""Times one Python peer: peer.py PEER [FILE TYPE ROWS COLUMNS METRIC THREADS]. With no file, prints its version."""

import importlib
import json
import resource
import sys
import time

import numpy

METRICS = {"manhattan": "cityblock"}


def total(linkage, points, metric):
    # Both libraries give Hamming distance as a share of the columns.
    return {"heights": linkage[:, 2].sum() * (points.shape[1] if metric == "hamming" else 1)}


def run_fastcluster(module, points, metric, _threads):
    return total(module.linkage_vector(points, method="single", metric=metric), points, metric)


def run_scipy(module, points, metric, _threads):
    return total(module.single(module.distance.pdist(points, metric)), points, metric)


def run_ckdtree(module, points, _metric, threads):
    # A point's first neighbour is itself.
    distances, _ = module.cKDTree(points).query(points, k=[2], workers=threads)
    return {"nearest": distances.sum()}


PEERS = {
    "fastcluster": ("fastcluster", run_fastcluster),
    "scipy": ("scipy.cluster.hierarchy", run_scipy),
    "ckdtree": ("scipy.spatial", run_ckdtree),
}


def time_peer(run, module, path, kind, rows, columns, metric, threads):
    points = numpy.fromfile(path, dtype=kind).reshape(int(rows), int(columns))
    print("started", flush=True)
    began = time.perf_counter()
    sums = run(module, points, METRICS.get(metric, metric), int(threads))
    seconds = time.perf_counter() - began
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"seconds": seconds, "peakBytes": peak, "sums": sums}


def main(peer, *job):
    name, run = PEERS[peer]
    module = importlib.import_module(name)
    print(json.dumps(time_peer(run, module, *job)) if job else sys.modules[name.split(".")[0]].__version__)


main(*sys.argv[1:])
