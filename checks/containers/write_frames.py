"""Writes frames with the types that containers store in ways of their own, and folders of Parquet parts."""
import datetime as dt
import os
import shutil
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq

x = [2.0, 9.0, 10.0, 30.0]

# Times of every kind. What pandas writes as CSV is what the others must be read as.
times = pd.DataFrame({
    "id": list("abcd"),
    "x": x,
    "clock": [dt.time(9, 30), dt.time(0, 0), dt.time(23, 59, 59, 250000), None],
    "stay": pd.to_timedelta(["1 days 02:00:00", "-1 days +23:00:00", "0.000001 s", None]),
    "nanos": pd.to_timedelta([1, 10**9, 5 * 10**14, 7]),
    **{
        f"period {frequency}": pd.PeriodIndex(["2024-03-06 10:11:12", "1969-02-04", "2023-12-29", None], freq=frequency)
        for frequency in ["Q", "Q-MAR", "M", "W", "W-WED", "D", "h", "min", "s"]
    },
})
times.to_csv("times.csv", index=False)
times.to_parquet("times.parquet")
times.to_feather("times.feather")

for name, index in {"patients": pd.RangeIndex(101, 105, name="patient"), "stepped": pd.RangeIndex(40, 0, -10)}.items():
    pd.DataFrame({"x": x}, index).to_parquet(f"{name}.parquet", row_group_size=3)
    pd.DataFrame({"x": x}, index).to_feather(f"{name}.feather")
pd.DataFrame({"id": list("zabcd"), "x": [0.0, *x]}).iloc[1:].to_parquet("slice.parquet")

decimals = pa.table({
    "id": pa.array([Decimal(10**19 + i) for i in range(4)], pa.decimal128(38, 9)),
    "x": pa.array(map(Decimal, ["0", "1.265", "-7.100", "30"]), pa.decimal128(9, 3)),
})
pq.write_table(decimals, "decimals.parquet")
pq.write_table(decimals, "decimals.integers.parquet", store_decimal_as_integer=True)
with pa.ipc.new_stream("decimals.arrows", decimals.schema) as stream:
    stream.write_table(decimals)
pl.from_arrow(decimals).write_ipc("decimals.polars.arrow")
pl.from_arrow(decimals).write_parquet("decimals.polars.parquet")

polars = pl.DataFrame({
    "id": ["a", "b", "c", "a label that is too long for a view"],
    "x": x,
    "kind": pl.Series(["p", "q", "p", None], dtype=pl.Categorical),
    "grade": pl.Series(["lo", "hi", "lo", "hi"], dtype=pl.Enum(["lo", "hi"])),
    "stay": [dt.timedelta(days=days) for days in [1, 50, 3, 9]],
    "clock": [dt.time(hour) for hour in [1, 20, 3, 4]],
    "seen": [dt.datetime(2024, 1, 1, 1, 2, 3, micros) for micros in [0, 1, 1000, 999999]],
    "tags": [["p"], [], None, ["q", "r"]],
    "nested": [{"stays": [dt.timedelta(hours=1)], "ward": "n"}] * 4,
    "nothing": [None] * 4,
})
for compression in ["uncompressed", "lz4", "zstd"]:
    polars.write_ipc(f"polars.{compression}.arrow", compression=compression)
polars.write_ipc("polars.oldest.arrow", compat_level=pl.CompatLevel.oldest())
pl.concat([polars[:1], polars[1:]], rechunk=False).lazy().sink_ipc("polars.sunk.arrow")
polars.write_ipc_stream("polars.arrows")
polars.write_parquet("polars.parquet")

wards = pd.DataFrame({"id": list("abcd"), "x": x, "ward": ["N/1", "N/1", "S 2", None], "floor": ["01", "02", "02", "02"]})
wards.to_parquet("hive", partition_cols=["ward", "floor"])
pl.from_pandas(wards).write_parquet("hive-polars", partition_by="ward")
wards[["id", "x"]].assign(year=[2023, 2023, 2024, 2024]).to_parquet("years", partition_cols=["year"])
os.mkdir("spark")
for number, rows in {1: [0], 2: [1, 2], 3: [], 10: [3]}.items():
    wards.iloc[rows].to_parquet(f"spark/part-{number}.snappy.parquet", index=False)
    open(f"spark/.part-{number}.snappy.parquet.crc", "w").write("crc")
open("spark/_SUCCESS", "w").close()
pq.write_metadata(pa.Table.from_pandas(wards).schema, "spark/_common_metadata")
for name in ["unlike", "littered", "delta", "torn"]:
    shutil.copytree("spark", name)
wards.astype({"x": "int32"}).to_parquet("unlike/part-7.parquet", index=False)
open("littered/readme.txt", "w").write("These are the parts.")
os.mkdir("delta/_delta_log")
os.truncate("torn/part-2.snappy.parquet", 100)
os.mkdir("bare")

# Every type, for the rows that are written back. Row i is at x = i // 2, so the odd rows are copies.
random = np.random.default_rng(1)
count = 3000


def column(make, kind=None):
    return pa.array([None if row % 7 == 3 else make(row) for row in range(count)], kind)


every = pa.table({
    "x": pa.array(np.arange(count) // 2, pa.int16()),
    "text": column(lambda i: f"é{i % 5}" * (i % 3)),
    "large": column(str, pa.large_string()),
    "kind": column(lambda i: "pqr"[i % 3]).dictionary_encode(),
    "bytes": column(lambda i: bytes([255, i % 256])),
    "fixed": column(lambda i: bytes([i % 4] * 3), pa.binary(3)),
    "flag": column(lambda i: i % 3 == 0),
    "unsigned": column(lambda i: 2**64 - 1 - i, pa.uint64()),
    "word": column(lambda i: 2**32 - 1 - i % 2, pa.uint32()),
    "float": column(lambda i: [0.0, -0.0, float("inf")][i % 3], pa.float32()),
    "half": pa.array(random.random(count).astype("float16")),
    "decimal": column(lambda i: Decimal(f"-12345678901234567890.{i:09}"), pa.decimal256(40, 9)),
    "day": column(lambda i: dt.date(1960, 1, 1) + dt.timedelta(i)),
    "instant": column(lambda i: 1_700_000_000_123_456_789 + i, pa.timestamp("ns", "Europe/Berlin")),
    "clock": column(lambda i: i * 1001, pa.time64("us")),
    "stay": column(lambda i: i, pa.duration("s")),
    "vector": pa.FixedSizeListArray.from_arrays(random.random(8 * count).astype("float32"), 8),
    "lists": column(lambda i: [[i, None], [], None][: i % 4], pa.list_(pa.list_(pa.int32()))),
    "record": column(lambda i: {"a": i if i % 2 else None, "b": [{"c": str(i)}] * (i % 3)}),
    "map": column(lambda i: [("k", i)][: i % 2], pa.map_(pa.string(), pa.int64())),
    "nothing": pa.nulls(count),
})
every = every.cast(every.schema.set(0, every.schema.field(0).with_nullable(False)))
pq.write_table(every, "every.parquet", row_group_size=701, data_page_size=256, write_batch_size=37)
pq.write_table(every, "every.2.parquet", data_page_version="2.0", use_dictionary=False, compression="zstd")
pq.write_table(every.select(["x", "instant", "lists"]), "every.spark.parquet", flavor="spark", store_schema=False, use_compliant_nested_type=False)
pl.from_arrow(every.drop(["decimal", "half", "map", "fixed"])).write_parquet("every.polars.parquet")
with pa.ipc.new_file("every.arrow", every.schema) as file:
    file.write_table(every)
