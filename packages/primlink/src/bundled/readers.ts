import type { Plugin } from "@primlink/core";
import arrow from "@primlink/read-arrow";
import npz from "@primlink/read-npz";
import parquet from "@primlink/read-parquet";
import xlsx from "@primlink/read-xlsx";

/** Each loads its decoder only for its own files. */
export default [npz, xlsx, parquet, arrow] as readonly Plugin[];
