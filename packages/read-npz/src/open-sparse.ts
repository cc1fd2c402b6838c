import { type NumericArray, PrimlinkError, type ReadContext, type Sheet } from "@primlink/core";
import { readNpy, toSparseSheet } from "@primlink/read";
import type { StoredArray } from "./list-arrays.js";

/** Whether an archive is SciPy's, or holds the same arrays without saying how they are laid out. */
export function isSparse(arrays: readonly StoredArray[]): boolean {
  const has = (...parts: string[]) => parts.every((part) => arrays.some(({ name }) => name === part));
  return has("shape", "data") && (has("format") || has("indices", "indptr") || has("row", "col"));
}

/** A matrix in the CSR, CSC or COO format, as sparse rows. */
export async function openSparse(arrays: readonly StoredArray[], context: ReadContext): Promise<Sheet> {
  const has = (part: string) => arrays.some(({ name }) => name === part);
  const load = async (part: string) => {
    const member = arrays.find(({ name }) => name === part)?.member;
    if (!member) throw new Error(`the sparse matrix lacks its array "${part}"`);
    return readNpy(member.bytes(), member.size);
  };
  const numbers = async (part: string): Promise<NumericArray> => {
    const { data } = await load(part);
    if (Array.isArray(data)) throw new Error(`the array "${part}" holds text`);
    return typeof data[0] === "bigint"
      ? Float64Array.from(data as BigInt64Array, Number)
      : (data as NumericArray);
  };
  if (context.sheet !== undefined) context.chooseSheet(["data"], "array");
  const format = has("format") ? String((await load("format")).data[0]) : has("row") ? "coo" : "csr";
  const shape = await numbers("shape");
  if (!/^(csr|csc|coo)$/.test(format) || shape.length !== 2) {
    const found =
      shape.length === 2 ? `is in the format ${JSON.stringify(format)}` : "does not have two dimensions";
    // Blocks are padded with zeros, which would be distances of 0.
    const asRows =
      format === "bsr" ? "Call eliminate_zeros() on its tocsr(), and save that" : "Save its tocsr()";
    const remedy = shape.length === 2 ? asRows : "Reshape it to a row per item";
    throw new PrimlinkError("BAD_FILE", `The sparse matrix ${found}. ${remedy}.`);
  }
  const matrix = { rows: shape[0], columns: shape[1], values: await numbers("data") };
  const name = `.npz, sparse ${format.toUpperCase()}`;
  if (format !== "coo") {
    const by = format === "csr" ? "rows" : "columns";
    return toSparseSheet(
      { ...matrix, by, starts: await numbers("indptr"), indices: await numbers("indices") },
      name,
    );
  }
  const both = has("row") ? undefined : await numbers("coords");
  const rowOf = both?.subarray(0, both.length / 2) ?? (await numbers("row"));
  const columnOf = both?.subarray(both.length / 2) ?? (await numbers("col"));
  return toSparseSheet({ ...matrix, by: "entries", rowOf, columnOf }, name);
}
