"""Runs HDBSCAN* from scikit-learn or from the hdbscan package, once for each job."""

import json
import sys
import warnings

import hdbscan
import numpy
from sklearn import cluster, metrics

warnings.simplefilter("ignore", FutureWarning)


def run(peer, points, options, ours, new=None):
    points = numpy.array(points, dtype=float)
    if peer == "hdbscan":
        model = hdbscan.HDBSCAN(approx_min_span_tree=False, prediction_data=True, **options).fit(points)
        clusters, probabilities = hdbscan.approximate_predict(model, new)
        more = {
            "heights": model.single_linkage_tree_.to_numpy()[:, 2],
            "outlierScores": model.outlier_scores_,
            "newClusters": clusters,
            "newProbabilities": probabilities,
        }
    else:
        model = cluster.HDBSCAN(algorithm="kd_tree", **options).fit(points)
        more = {"heights": model._single_linkage_tree_["value"]}
    arrays = {"clusters": model.labels_, "probabilities": model.probabilities_, **more}
    answer = {name: values.tolist() for name, values in arrays.items()}
    return {**answer, "agreement": metrics.adjusted_rand_score(ours, model.labels_)}


json.dump([run(**job) for job in json.load(sys.stdin)], sys.stdout)
