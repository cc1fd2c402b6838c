import type { CustomGeometry, Dissimilarity, Matrix } from "@primlink/core";

/** "I never fall as the Jaccard distance between these sets rises, and depend on nothing else." */
export interface TableGeometry extends Omit<CustomGeometry, "kind"> {
  readonly kind: "set-table";
  /** A row for each item: its distinct members in any order, and −1 in the places that it has no member for. */
  readonly sets: Matrix<Int32Array>;
}

/** The Jaccard distance of small sets of whole numbers below `count`, a set to a row. An empty set is at 1 from all. */
export function bindSetTable(sets: Matrix<Int32Array>, count: number): Dissimilarity {
  const { data, rows, columns } = sets;
  // By member, the last item that was seen to hold it, from 1. An empty place is no member, and has no entry.
  const lastHolders = new Int32Array(count);
  const distance = (i: number, j: number) => {
    let [members, shared] = [0, 0];
    for (let at = i * columns; at < (i + 1) * columns; at++) {
      if (data[at] < 0) continue;
      lastHolders[data[at]] = i + 1;
      members++;
    }
    for (let at = j * columns; at < (j + 1) * columns; at++) {
      if (data[at] < 0) continue;
      shared += +(lastHolders[data[at]] === i + 1);
      members++;
    }
    return members > 0 ? (members - 2 * shared) / (members - shared) : +(i !== j);
  };
  const geometry = { kind: "set-table", sets, gapOf: distance, heightAt: Number } satisfies TableGeometry;
  return { size: rows, distance, geometry };
}
