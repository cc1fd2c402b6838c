"""Answers one question with scikit-learn or SciPy."""

import json
import sys

from scipy.cluster.hierarchy import linkage
from sklearn import cluster, datasets, metrics


def dbscan(jobs):
    models = [cluster.DBSCAN(eps=job["height"], min_samples=job["minSamples"]).fit(job["points"]) for job in jobs]
    return [{"clusters": model.labels_.tolist(), "cores": model.core_sample_indices_.tolist()} for model in models]


def digits():
    return datasets.load_digits().data.tolist()


def agreement(partitions):
    """The adjusted Rand index with the true digits. Each item of noise is a cluster of its own."""
    alone = lambda clusters: [number if number >= 0 else -1 - item for item, number in enumerate(clusters)]
    return [metrics.adjusted_rand_score(datasets.load_digits().target, alone(clusters)) for clusters in partitions]


def heights(jobs):
    return [linkage(job["rows"], "single", job["name"])[:, 2].tolist() for job in jobs]


question = json.load(sys.stdin)
json.dump(globals()[question.pop("of")](**question), sys.stdout)
