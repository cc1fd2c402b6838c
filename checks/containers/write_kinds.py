"""Writes each kind of table as CSV, and again in every container that can hold it: KIND.CONTAINER."""
import json

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

random = np.random.default_rng(1)
ids = [f"{i:04}" for i in range(40)]
points = random.normal(size=(40, 6)).round(3)
distances = np.abs(points[:, None] - points[None]).sum(axis=2).round(3)
alleles = np.where(random.random((40, 60)) < 0.1, random.integers(2, 9, (40, 60)), 1)
calls = alleles.astype(str).astype(object)
calls[3, 5], calls[7, 1] = "LNF", "INF-12"
pairs = [(ids[i], ids[j], distances[i, j]) for i in range(40) for j in range(i)]


def indexed(values, columns=None, name="id"):
    return pd.DataFrame(values, pd.Index(ids, name=name), columns)


kinds = {
    "measurements": indexed(points, list("abcdef")).assign(note="x y", count=random.integers(0, 99, 40)),
    "vectors": pd.DataFrame({"id": ids, "tokens": random.integers(1, 999, 40), "embedding": list(points)}),
    "matrix": indexed(distances, ids, name=None),
    "pairs": pd.DataFrame(pairs, columns=["from", "to", "distance"]),
    "profiles": indexed(alleles, [f"lmo{i:04}" for i in range(60)], name="sample"),
    "calls": indexed(calls, [f"locus{i}.fasta" for i in range(60)], name="FILE"),
    "places": indexed(random.uniform(-80, 80, (40, 2)).round(4), ["latitude", "longitude"]),
    "records": indexed(points[:, :1], ["x"]).assign(
        onset=pd.Timestamp("2021-11-21") + pd.to_timedelta(random.integers(0, 90, 40), "D"),
        kind=pd.Categorical(random.choice(["a", "b", "c"], 40)),
    ),
}

for kind, frame in kinds.items():
    has_index = not isinstance(frame.index, pd.RangeIndex)
    flat = frame.assign(embedding=[json.dumps(row.tolist()) for row in points]) if kind == "vectors" else frame
    flat.to_csv(f"{kind}.csv", index=has_index)
    flat.to_excel(f"{kind}.xlsx", index=has_index)
    with pd.ExcelWriter(f"{kind}.titled.xlsx") as writer:
        pd.DataFrame().to_excel(writer, sheet_name="Empty")
        flat.to_excel(writer, sheet_name="Data", index=has_index, startrow=3, startcol=2)
        writer.sheets["Data"]["A1"] = "Table 1. What we found"
        writer.sheets["Data"]["ZZ900"].number_format = "0.00"

    table = pa.Table.from_pandas(frame)
    for codec in ["snappy", "zstd", "gzip", "brotli", "lz4", "none"]:
        frame.to_parquet(f"{kind}.{codec}.parquet", compression=codec)
    small = {"row_group_size": 17, "data_page_size": 64, "write_batch_size": 5, "write_page_checksum": True}
    pq.write_table(table, f"{kind}.pages.parquet", **small)
    pq.write_table(table, f"{kind}.pages2.parquet", data_page_version="2.0", use_dictionary=False, **small)

    frame.to_feather(f"{kind}.feather")
    frame.to_feather(f"{kind}.zstd.feather", compression="zstd", chunksize=7)
    with pa.ipc.new_stream(f"{kind}.arrow", table.schema) as stream:
        stream.write_table(table, max_chunksize=9)

np.savez("vectors.npz", ids=ids, embeddings=points, tokens=random.integers(1, 999, 40))
np.savez_compressed("matrix.npz", distances=distances, labels=ids)
np.savez_compressed("profiles.npz", alleles=alleles, samples=ids)
