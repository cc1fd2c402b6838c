import type { CondensedTree } from "@primlink/core";

/**
 * The branches of a condensed tree that are worth drawing, children first: the largest clusters, up to twice
 * `wanted`, and all above them; then, while there are fewer tips than `wanted`, the most even splits.
 */
export function chooseBranches({ parents, sizes, clusters }: CondensedTree, wanted: number): number[] {
  const root = parents.length - 1;
  const largestChildren = new Int32Array(parents.length).fill(-1);
  for (let branch = 0; branch < root; branch++) {
    const rival = largestChildren[parents[branch]];
    if (rival < 0 || sizes[branch] > sizes[rival]) largestChildren[parents[branch]] = branch;
  }
  const largestOf = (isKind: (branch: number) => boolean) =>
    parents
      .map((_, branch) => branch)
      .filter(isKind)
      .sort((a, b) => sizes[b] - sizes[a] || a - b);

  const shown = new Set([root]);
  const forks = new Set<number>();
  const show = (branch: number) => {
    for (let above = branch; !shown.has(above); above = parents[above]) {
      shown.add(above);
      forks.add(parents[above]);
    }
  };
  for (const branch of largestOf((branch) => clusters[branch] >= 0).slice(0, 2 * wanted)) show(branch);
  for (const runt of largestOf((branch) => branch < root && largestChildren[parents[branch]] !== branch)) {
    if (shown.size - forks.size >= wanted) break;
    show(runt);
    show(largestChildren[parents[runt]]);
  }
  return [...shown].sort((a, b) => a - b);
}
