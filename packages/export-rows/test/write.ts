import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { read } from "@primlink/read";
import { parquet } from "@primlink/read-parquet";
import { rows } from "../src/index.js";

/** Clusters a source by its column x, at height 1, and writes its rows. */
export async function write(
  source,
  options = {},
  { reading = {}, cuts = [{ height: 1 }], items, again } = {},
) {
  const dataset = await read(source, {
    columns: ["x"],
    keepMetadata: true,
    readers: [parquet()],
    ...reading,
  });
  const metric = reading.takes === "strings" ? (a, b) => Math.abs(a.length - b.length) : euclidean();
  const measured = items ? items.map((item) => dataset.items.data[item]) : dataset.items;
  const tree = await cluster(measured, { metric });
  const remarks = [];
  const about = {
    metadata: dataset.metadata,
    rows: () => dataset.readRows(again ?? source, items),
    tell: (remark) => remarks.push(remark.text),
  };
  const chunks = [];
  for await (const chunk of rows(options).write(tree, cuts, about)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks.map((chunk) => Buffer.from(chunk)));
  return { chunks, bytes, text: bytes.toString(), remarks };
}

export const textOf = async (...given) => (await write(...given)).text;
