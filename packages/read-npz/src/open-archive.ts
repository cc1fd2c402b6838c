import {
  type ByteRanges,
  type Cell,
  type Column,
  PrimlinkError,
  type ReadContext,
  type Sheet,
} from "@primlink/core";
import { readNpy } from "@primlink/read";
import { listArrays, type StoredArray } from "./list-arrays.js";
import { isSparse, openSparse } from "./open-sparse.js";

const ID = /(^|[_\s-])(ids?|names?|keys?|index|samples?|accessions?)$|^(labels?|words?|files?|paths?)$/i;

/** The archive's matrix as a column of vectors. Each list with an entry per row is a column before it. */
export async function openArchive(file: ByteRanges, context: ReadContext): Promise<Sheet> {
  const arrays = await listArrays(file, context);
  if (isSparse(arrays)) return openSparse(arrays, context);
  const matrix = chooseMatrix(arrays, context);
  const [rows, width = 1] = matrix.shape;
  context.checkShape(rows, width);

  const lists = arrays.filter((array) => array !== matrix && array.shape.length === 1);
  const fitting = lists.filter(
    ({ shape, holds }) => shape[0] === rows && holds !== "objects" && holds !== "other",
  );
  const columns: { array: StoredArray; cells: ArrayLike<Cell> }[] = [];
  for (const array of fitting) columns.push({ array, cells: (await load(array)).data });
  const label =
    columns.find(
      ({ array, cells }) => array.holds !== "fractions" && ID.test(array.name) && isDistinct(cells),
    ) ??
    columns.find(({ array, cells }) => array.holds === "text" && isDistinct(cells)) ??
    columns.find(({ array }) => array.holds === "text" && ID.test(array.name));
  if (!label) warnOfLabels(lists, rows, context);
  columns.sort((a, b) => +(b === label) - +(a === label));

  const { data, type } = await load(matrix);
  return {
    format: `.npz ${type}, array ${JSON.stringify(matrix.name)}`,
    names: columns.length > 0 && [...columns.map(({ array }) => array.name), matrix.name],
    label: label && 0,
    size: rows,
    batches: [
      { length: rows, columns: [...columns.map(({ cells }) => cells), toVectors(data, rows, width)] },
    ],
  };
}

function chooseMatrix(arrays: readonly StoredArray[], context: ReadContext): StoredArray {
  const numbers = arrays.filter(({ holds }) => holds === "fractions" || holds === "integers");
  const [lists, matrices] = [1, 2].map((sides) => numbers.filter(({ shape }) => shape.length === sides));
  const isDeep = numbers.some(({ shape }) => shape.length > 2);
  // Beside a matrix or a stack of images, a list of numbers is their classes, unless the user says otherwise.
  const candidates =
    context.sheet === undefined && (matrices.length > 0 || isDeep) ? matrices : [...matrices, ...lists];
  if (candidates.length === 0) {
    const found = arrays
      .slice(0, 8)
      .map(({ name, shape }) => `${JSON.stringify(name)} (${shape.join(" × ")})`);
    const message = `The archive has no matrix of numbers, with a row per item. It holds ${found.join(", ") || "no arrays"}.`;
    throw new PrimlinkError("BAD_FILE", message);
  }
  const names = candidates.map(({ name }) => name);
  return candidates[names.indexOf(context.chooseSheet(names, "array"))];
}

function load({ member }: StoredArray): ReturnType<typeof readNpy> {
  return readNpy(member.bytes(), member.size);
}

function isDistinct(cells: ArrayLike<Cell>): boolean {
  return new Set(Array.from(cells)).size === cells.length;
}

function warnOfLabels(lists: readonly StoredArray[], rows: number, { warn }: ReadContext): void {
  for (const { name, shape, holds } of lists) {
    const problem = `The array ${JSON.stringify(name)} is not used as labels`;
    if (holds === "objects") warn(`${problem}: it holds Python's objects. Save it with astype(str).`);
    else if (shape[0] !== rows && (holds === "text" || ID.test(name))) {
      warn(`${problem}: its length is ${shape[0]}, and the matrix has ${rows} rows.`);
    }
  }
}

function toVectors(data: Awaited<ReturnType<typeof load>>["data"], rows: number, columns: number): Column {
  if (!(Array.isArray(data) || data instanceof BigInt64Array || data instanceof BigUint64Array))
    return { data, rows, columns };
  // Integers too long for a number, such as hashed alleles.
  return Array.from({ length: rows }, (_, row) => [...data.slice(row * columns, (row + 1) * columns)]);
}
