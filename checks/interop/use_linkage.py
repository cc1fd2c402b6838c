"""Hands a linkage file to SciPy, and clusters the same points with SciPy itself."""

import io
import json
import sys

import numpy as np
from scipy.cluster import hierarchy

job = json.load(sys.stdin)
matrix = np.loadtxt(io.StringIO(job["csv"]), delimiter=",", ndmin=2)
answer = {
    "valid": bool(hierarchy.is_valid_linkage(matrix, throw=True) and hierarchy.is_monotonic(matrix)),
    "byHeight": [hierarchy.fcluster(matrix, height, "distance").tolist() for height in job["heights"]],
    "byCount": [hierarchy.fcluster(matrix, k, "maxclust").tolist() for k in job["counts"]],
    "leaves": hierarchy.dendrogram(matrix, no_plot=True)["leaves"],
}
if "points" in job:
    own = hierarchy.linkage(job["points"], "single")
    answer.update(own=own.tolist(), ownCophenetic=hierarchy.cophenet(own).tolist())
    answer.update(cophenetic=hierarchy.cophenet(matrix).tolist())
json.dump(answer, sys.stdout)
