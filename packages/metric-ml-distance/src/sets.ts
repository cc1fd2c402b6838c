import { countBits, type Dissimilarity, type Matrix, packBits } from "@primlink/core";

/** Rows of 0 and 1 as sets, at some function of how many members both have and either has; else undefined. */
export function bindSets(
  matrix: Matrix,
  toDistance: (both: number, either: number) => number,
): Dissimilarity | undefined {
  const words = packBits(matrix);
  if (!words) return undefined;
  const { data, rows, columns } = words;
  return {
    size: rows,
    distance(i, j) {
      let both = 0;
      let either = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        both += countBits(data[a] & data[b]);
        either += countBits(data[a] | data[b]);
      }
      return either > 0 ? toDistance(both, either) : 0;
    },
    geometry: { kind: "sets", words, heightAt: Number },
  };
}
