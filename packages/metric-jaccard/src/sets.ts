import { bindSets, type SparseRow } from "@primlink/compact-rows";
import { type Dissimilarity, gapMeasurer, isMatrix, type Matrix, type SetsGeometry } from "@primlink/core";

type Lists = readonly ArrayLike<number>[];

/** Sets as rows of bits, or as lists of their rising members. */
export type Sets = Matrix<Uint32Array> | Lists;

export function bindWords(words: Matrix<Uint32Array>): Dissimilarity {
  const geometry: SetsGeometry = { kind: "sets", words, heightAt: Number };
  return { size: words.rows, distance: gapMeasurer(geometry) as Dissimilarity["distance"], geometry };
}

/** Empty lists are at 1 from each other. To bring them to 0, they all get one member that no other has. */
export function bindLists(lists: Lists, keepsBlanksApart: boolean): Dissimilarity {
  const last = lists.reduce(
    (most, list) => (list.length > 0 ? Math.max(most, list[list.length - 1]) : most),
    0,
  );
  const blank = keepsBlanksApart ? [] : [last + 1];
  return bindSets(lists.map((list) => ({ indices: list.length > 0 ? list : blank })));
}

export function listNonzero({ indices, values }: SparseRow): ArrayLike<number> {
  for (let at = 0; at < values.length; at++)
    if (values[at] === 0) return Uint32Array.from(indices).filter((_, slot) => values[slot] !== 0);
  return indices;
}

export function listBits({ data, rows, columns }: Matrix<Uint32Array>): Lists {
  return Array.from({ length: rows }, (_, row) => {
    const members: number[] = [];
    for (let column = 0; column < columns; column++) {
      for (let word = data[row * columns + column]; word !== 0; word &= word - 1)
        members.push(32 * column + 31 - Math.clz32(word & -word));
    }
    return members;
  });
}

export function findBlanks(sets: Sets): Set<number> {
  const blanks = new Set<number>();
  if (!isMatrix(sets)) {
    for (const [item, { length }] of sets.entries()) if (length === 0) blanks.add(item);
    return blanks;
  }
  const { data, rows, columns } = sets;
  for (let row = 0; row < rows; row++) {
    let column = 0;
    while (column < columns && data[row * columns + column] === 0) column++;
    if (column === columns) blanks.add(row);
  }
  return blanks;
}
