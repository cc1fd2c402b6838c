"""Writes 1 GB of float32 vectors as pandas would: in a list column, and all in one row group."""
import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

rows, columns = 651_042, 384
values = np.random.default_rng(1).random(rows * columns, "float32")
vectors = pa.ListArray.from_arrays(np.arange(0, len(values) + 1, columns, "int32"), values)
pq.write_table(pa.table({"id": [f"doc{row}" for row in range(rows)], "embedding": vectors}), "large.parquet")
