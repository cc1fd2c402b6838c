"""Checks with pyarrow, pandas and Polars the rows that were written back from the files of write_frames.py."""
import numpy as np
import pandas as pd
import polars as pl
import pyarrow.parquet as pq

for name in ["every", "every.2", "every.spark", "every.polars"]:
    source, last, whole = (pq.read_table(f"{name}{ending}.parquet") for ending in ["", ".last", ".all"])
    for found, expected in [(last, source.take(np.arange(1, len(source), 2))), (whole.drop(["height_0"]), source)]:
        found.validate(full=True)
        assert found.schema.equals(expected.schema), (name, found.schema, expected.schema)
        for column in expected.column_names:
            # As text, −0 differs from 0.
            assert str(found[column].to_pylist()) == str(expected[column].to_pylist()), (name, column)
    assert whole["height_0"].to_pylist() == [row // 2 + 1 for row in range(len(source))]
assert pl.read_parquet("every.polars.all.parquet").drop("height_0").equals(pl.read_parquet("every.polars.parquet"))
assert pl.read_parquet_schema("every.polars.all.parquet")["kind"] == pl.read_parquet_schema("every.polars.parquet")["kind"]

# From Arrow the values survive, in the types that hold them.
source, found = pq.read_table("every.parquet"), pq.read_table("every.arrow.parquet")
for column in ["x", "text", "kind", "flag", "word", "day", "instant", "vector", "lists", "record"]:
    assert found[column].to_pylist() == source[column].to_pylist(), column
assert found["decimal"][1].as_py() == "-12345678901234567890.000000001"

pd.testing.assert_frame_equal(pd.read_parquet("times.all.parquet").drop(columns="height_0"), pd.read_parquet("times.parquet"))
pd.testing.assert_frame_equal(pd.read_parquet("patients.last.parquet"), pd.read_parquet("patients.parquet").iloc[[0, 2, 3]])

hive = pd.read_parquet("hive.all.parquet").set_index("id").sort_index()
assert list(hive.columns) == ["x", "ward", "floor", "height_0"]
assert hive.ward.astype(object).fillna("").tolist() == ["N/1", "N/1", "S 2", ""]
assert hive.floor.tolist() == ["01", "02", "02", "02"]
assert pq.read_table("years.last.parquet").to_pydict() == {"id": list("acd"), "x": [2, 10, 30], "year": [2023, 2024, 2024]}
