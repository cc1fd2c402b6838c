import { arrow } from "@primlink/read-arrow";
import { npz } from "@primlink/read-npz";
import { parquet } from "@primlink/read-parquet";
import { xlsx } from "@primlink/read-xlsx";
import type { Input } from "./job.js";

/** Each only looks at a file's first bytes, and loads its library when it is given one to open. */
const READERS = [xlsx(), parquet(), arrow(), npz()];

/** The options with which any file is opened. */
export function optionsOf({ file, reading }: Input) {
  return { ...reading, name: file.name, readers: READERS };
}
