// The definitions, written to be plainly right and not fast. `table[i][j]` is a dissimilarity.

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

export const ascending = (values: Iterable<number>) => [...values].sort((a, b) => (a < b ? -1 : +(a > b)));

/** Merges the two nearest clusters until one is left. */
export function agglomerate(table: number[][]) {
  let clusters = table.map((_, item) => [item]);
  const merges = [];
  while (clusters.length > 1) {
    const pairs = clusters.flatMap((a, index) =>
      clusters.slice(0, index).map((b) => ({ a, b, height: gap(table, a, b) })),
    );
    const { a, b, height } = pairs.reduce((best, pair) => (pair.height < best.height ? pair : best));
    clusters = [...clusters.filter((members) => members !== a && members !== b), [...a, ...b]];
    merges.push({ height, members: [...a, ...b] });
  }
  return merges;
}

/** The single-linkage distance between two sets of items. */
export function gap(table: number[][], a: Iterable<number>, b: Iterable<number>) {
  return Math.min(...[...a].flatMap((i) => [...b].map((j) => table[i][j])));
}

/** The connected components of some items, numbered by first appearance. */
export function components(size: number, isLinked: (i: number, j: number) => boolean) {
  const numbers = new Array(size).fill(-1);
  let count = 0;
  for (const first of range(size)) {
    if (numbers[first] >= 0) continue;
    const reached = new Set([first]);
    for (const i of reached)
      for (const j of range(size)) if (isLinked(i, j) || isLinked(j, i)) reached.add(j);
    for (const item of reached) numbers[item] = count;
    count++;
  }
  return numbers;
}

/** Any names for clusters, as numbers by first appearance. −1 stays −1. */
export function byFirstAppearance(names: number[]) {
  const seen = [...new Set(names)].filter((name) => name !== -1);
  return names.map((name) => seen.indexOf(name));
}

/** Whether each step attaches an item by a shortest edge that leaves the items before it. */
export function isPrimOrder(table: number[][], { order, heights, attachedTo }) {
  const isStep = (p: number) =>
    order.subarray(0, p).includes(attachedTo[p]) &&
    heights[p] === table[attachedTo[p]][order[p]] &&
    heights[p] === gap(table, order.subarray(0, p), order.subarray(p));
  const isPermutation = ascending(order).join() === range(table.length).join();
  return (
    isPermutation && heights[0] === 0 && attachedTo[0] === -1 && range(table.length).slice(1).every(isStep)
  );
}
