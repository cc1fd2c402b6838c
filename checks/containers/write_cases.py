"""Writes a file for each thing that is particular to one container, and for each that must be refused."""
import datetime as dt
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyarrow.parquet.encryption as encryption

ids = ["007", "12345678901234567890", "=1+1"]
rows = np.array([[0.1, 0], [3.1, 4], [3.1, 5]], "float32")


def both(name, table, compression="lz4"):
    pq.write_table(table, f"{name}.parquet")
    with pa.ipc.new_file(f"{name}.feather", table.schema, options=pa.ipc.IpcWriteOptions(compression=compression)) as file:
        file.write_table(table)


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, cells in sheets.items():
        sheet = book.create_sheet(title)
        for row in cells:
            sheet.append(row)
    book.save(name)
    return book


for name, kind in {"list": pa.list_(pa.float32()), "large": pa.large_list(pa.float32()), "fixed": pa.list_(pa.float32(), 2)}.items():
    both(name, pa.table({"id": ids, "vector": pa.array(list(rows), kind), "image": [{"bytes": b"\xff\x00", "path": "p"}] * 3}))
both("halves", pa.table({"id": ids, "vector": pa.array(list(rows.astype("float16")))}))
both("ragged", pa.table({"id": ids, "vector": [[1.0, 2.0], [1.0], [3.0, 4.0]]}))
both("absent", pa.table({"id": ids, "vector": [[1.0, 2.0], None, [3.0, 4.0]]}))
both("holed", pa.table({"id": ids, "vector": [[1.0, 2.0], [1.0, None], [3.0, 4.0]]}))
both("long-ids", pa.table({"id": [2**62, 2**62 + 1, 2**62 + 2], "x": [0.5, 1.5, 4.5]}))
both("numbered", pa.Table.from_pandas(pd.DataFrame({"x": [0.5, 1.5, 4.5]}, pd.Index([30, 10, 700], name="plot"))))
both("levels", pa.Table.from_pandas(pd.DataFrame({"x": [0.5, 1.5, 4.5], "site": list("aab"), "year": [1, 2, 1]}).set_index(["site", "year"])))
both("empty", pa.table({"x": pa.array([], pa.float64())}))

table = [["id", "x", "seen"], ["007", 1, dt.date(2021, 11, 21)], ["1e3", 2, dt.datetime(2021, 11, 24)], ["x", 4, dt.date(2022, 1, 1)]]
workbook("noted.xlsx", Note=[["See the next sheet"]], Data=table)
workbook("two.xlsx", First=table, Second=[["id", "x"], ["p", 1], ["q", 9]])
workbook("blank.xlsx", Sheet=[])
workbook("error.xlsx", Data=[["id", "x", "y"], ["a", 1, 2], ["b", "#DIV/0!", 3], ["c", 2, 2]])
workbook("formulas.xlsx", Data=[["id", "x", "y"], ["a", 1, "=B2*2"], ["b", 2, "=B3*2"]])
stray = workbook("stray.xlsx", Data=table)
stray["Data"]["XFD1048576"] = 1
stray.save("stray.xlsx")

np.savez("classes.npz", X=rows, y=[0, 1, 1], ids=ids)
np.savez("two.npz", train=rows, test=rows[:2] * 2)
np.savez("columns.npz", np.asfortranarray(rows), names=np.array(ids, "S"))
np.savez("pickled.npz", X=rows, ids=np.array(ids, object))
np.savez("images.npz", images=np.ones((3, 2, 2)), labels=[0, 1, 1])
np.savez("sparse.npz", format=b"csr", shape=[2, 2], data=[1.0, 2.0], indices=[0, 1], indptr=[0, 1, 2])

zeros = np.zeros((200_000, 200), "float32")
np.savez_compressed("zeros.npz", zeros)
both("zeros", pa.table({"vector": pa.FixedSizeListArray.from_arrays(zeros.ravel(), 200)}), "zstd")
with zipfile.ZipFile("noted.xlsx") as small, zipfile.ZipFile("zeros.xlsx", "w", zipfile.ZIP_DEFLATED) as large:
    for name in small.namelist():
        large.writestr(name, small.read(name) + b" " * (150_000_000 if name.endswith("sheet2.xml") else 0))


class OpenKeys(encryption.KmsClient):
    def wrap_key(self, key, _):
        return key.hex()


keys = encryption.CryptoFactory(lambda _: OpenKeys())
for name, plaintext_footer in {"encrypted": False, "column-encrypted": True}.items():
    settings = encryption.EncryptionConfiguration("a", column_keys={"b": ["x"]}, plaintext_footer=plaintext_footer, double_wrapping=False)
    properties = keys.file_encryption_properties(encryption.KmsConnectionConfig(), settings)
    pq.write_table(pa.table({"x": [1.0, 2.0]}), f"{name}.parquet", encryption_properties=properties)
