"""Times one Python peer: peer.py PEER [FILE TYPE ROWS COLUMNS METRIC THREADS [MIN_SAMPLES MIN_SIZE]].

With no file, prints its version.
"""

import importlib
import importlib.metadata
import json
import resource
import sys
import time

import numpy

METRICS = {"manhattan": "cityblock", "manhattan as a function": "cityblock"}


def total(linkage, points, metric):
    # Both libraries give Hamming distance as a share of the columns.
    return {"heights": linkage[:, 2].sum() * (points.shape[1] if metric == "hamming" else 1)}


def run_fastcluster(module, points, metric, _threads):
    return total(module.linkage_vector(points, method="single", metric=metric), points, metric)


def run_scipy(module, points, metric, _threads):
    return total(module.single(module.distance.pdist(points, metric)), points, metric)


def run_mlpack(module, points, _metric, _threads):
    return {"heights": module.emst(input_=points, leaf_size=8)["output"][:, 2].sum()}


def products(points):
    """Each block of rows with its dot products against itself and all later rows."""
    for top in range(0, len(points), 512):
        yield top, points[top : top + 512] @ points[top:].T


def run_blas(_module, points, _metric, _threads):
    for _ in products(points.astype(numpy.float32, copy=False)):
        pass
    return {}


def run_blas_scipy(module, points, metric, _threads):
    points = points.astype(numpy.float64)
    if metric == "cosine":
        points /= numpy.linalg.norm(points, axis=1, keepdims=True)
    squares = (points * points).sum(axis=1)
    condensed = numpy.empty(len(points) * (len(points) - 1) // 2)
    end = 0
    for top, block in products(points):
        for row, dots in enumerate(block, top):
            start, end = end, end + len(points) - row - 1
            condensed[start:end] = squares[row] + squares[row + 1 :] - 2 * dots[row - top + 1 :]
    # Squared distances give the same tree. On zeros and ones they are Hamming distances.
    heights = module.single(numpy.maximum(condensed, 0, out=condensed))[:, 2]
    return {"heights": {"euclidean": numpy.sqrt(heights), "cosine": heights / 2, "hamming": heights}[metric].sum()}


def run_ckdtree(module, points, _metric, threads):
    # A point's first neighbour is itself.
    distances, _ = module.cKDTree(points).query(points, k=[2], workers=threads)
    return {"nearest": distances.sum()}


def run_scikit_learn(module, points, metric, threads, min_samples, min_size):
    model = module.HDBSCAN(min_cluster_size=min_size, min_samples=min_samples, metric=metric, n_jobs=threads, copy=False)
    return {"heights": model.fit(points)._single_linkage_tree_["value"].sum()}


# The next two do not count a point among its own neighbours. Their trees are not exact to ten digits, so give no sums.
def run_hdbscan(module, points, metric, threads, min_samples, min_size):
    options = {"metric": metric, "approx_min_span_tree": False, "core_dist_n_jobs": threads}
    module.HDBSCAN(min_cluster_size=min_size, min_samples=min_samples - 1, **options).fit(points)
    return {}


def run_fast_hdbscan(module, points, _metric, _threads, min_samples, min_size):
    module.HDBSCAN(min_cluster_size=min_size, min_samples=min_samples - 1).fit(points)
    return {}


PEERS = {
    "fastcluster": ("fastcluster", run_fastcluster),
    "scipy": ("scipy.cluster.hierarchy", run_scipy),
    "blas+scipy": ("scipy.cluster.hierarchy", run_blas_scipy),
    "mlpack": ("mlpack", run_mlpack),
    "blas": ("numpy", run_blas),
    "ckdtree": ("scipy.spatial", run_ckdtree),
    "scikit-learn": ("sklearn.cluster._hdbscan.hdbscan", run_scikit_learn),
    "hdbscan": ("hdbscan", run_hdbscan),
    "fast_hdbscan": ("fast_hdbscan", run_fast_hdbscan),
}


def time_peer(run, module, path, kind, rows, columns, metric, *numbers):
    points = numpy.fromfile(path, dtype=kind).reshape(int(rows), int(columns))
    job = [METRICS.get(metric, metric), *map(int, numbers)]
    if metric == "jaccard":
        points = points.astype(bool)
    if run is run_fast_hdbscan:
        run(module, points[:1000], *job)  # Numba compiles at the first call.
    print("started", flush=True)
    began = time.perf_counter()
    sums = run(module, points, *job)
    seconds = time.perf_counter() - began
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return {"seconds": seconds, "peakBytes": peak, "sums": sums}


def main(peer, *job):
    name, run = PEERS[peer]
    module = importlib.import_module(name)
    package = sys.modules[name.split(".")[0]]
    version = getattr(package, "__version__", None) or importlib.metadata.version(peer)
    print(json.dumps(time_peer(run, module, *job)) if job else version)


main(*sys.argv[1:])
