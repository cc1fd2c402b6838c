import type { Hierarchy } from "./condense.js";

/** How clusters are chosen among the branches. */
export interface Choice {
  readonly minSize: number;
  readonly selection: "eom" | "leaf";
  readonly epsilon: number;
  readonly maxSize: number | undefined;
  readonly allowSingle: boolean;
}

/**
 * Whole-number heights give stabilities that are equal but round apart, such as 3 × 1/3 and 1. Each term is
 * off by about 1e-16 of its λ, so this leaves room for thousands of them.
 */
const LEVEL = 1 + 1e-12;

/** For each branch, the chosen one that it is or lies within, or −1. */
export function chooseBranches(hierarchy: Hierarchy, choice: Choice): Int32Array {
  const { parents, sizes } = hierarchy;
  const { minSize, selection, epsilon, maxSize = Infinity, allowSingle } = choice;
  const root = parents.length - 1;
  const takesRoot = allowSingle && sizes[root] >= minSize;
  const mayChoose = (branch: number) => sizes[branch] <= maxSize && (branch < root || takesRoot);
  const isWanted = selection === "leaf" ? findLeaves(parents, mayChoose) : findStablest(hierarchy, mayChoose);
  const holders = findHolders(parents, isWanted);
  return epsilon > 0 ? findHolders(parents, lift(hierarchy, holders, epsilon, takesRoot)) : holders;
}

function findLeaves(parents: Int32Array, mayChoose: (branch: number) => boolean): Uint8Array {
  const isWanted = new Uint8Array(parents.length).map((_, branch) => Number(mayChoose(branch)));
  for (const parent of parents.subarray(0, -1)) isWanted[parent] = 0;
  return isWanted;
}

/** Excess of mass: a branch is wanted unless the best choice below it is strictly more stable. */
function findStablest({ parents, stabilities }: Hierarchy, mayChoose: (branch: number) => boolean) {
  const isWanted = new Uint8Array(parents.length);
  const best = new Float64Array(parents.length);
  // The branches whose parent is yet to come. A branch follows all that is below it, so its children are on top.
  const waiting: number[] = [];
  for (let branch = 0; branch < parents.length; branch++) {
    const children: number[] = [];
    while (waiting.length > 0 && parents[waiting[waiting.length - 1]] === branch) {
      children.push(best[waiting.pop() as number]);
    }
    // A sum of three or more rounds by the order of its terms, which would be that of the rows.
    if (children.length > 2) children.sort((a, b) => a - b);
    const below = children.reduce((sum, stability) => sum + stability, 0);
    isWanted[branch] = Number(mayChoose(branch) && below <= stabilities[branch] * LEVEL);
    best[branch] = isWanted[branch] ? stabilities[branch] : below;
    waiting.push(branch);
  }
  return isWanted;
}

/** A chosen branch born below epsilon gives way to its first ancestor born above it. */
function lift({ parents, births }: Hierarchy, holders: Int32Array, epsilon: number, takesRoot: boolean) {
  const root = parents.length - 1;
  const isWanted = new Uint8Array(parents.length);
  const isRising = new Uint8Array(parents.length);
  for (let branch = 0; branch <= root; branch++) {
    if (holders[branch] !== branch && !isRising[branch]) continue;
    const isLow = isRising[branch] ? births[branch] <= epsilon : births[branch] < epsilon;
    const canRise = branch < root && (parents[branch] < root || takesRoot);
    if (isLow && canRise) isRising[parents[branch]] = 1;
    else isWanted[branch] = 1;
  }
  return isWanted;
}

/** Of wanted branches that lie one within the other, the highest holds them all. */
function findHolders(parents: Int32Array, isWanted: Uint8Array): Int32Array {
  const holders = new Int32Array(parents.length);
  for (let branch = parents.length - 1; branch >= 0; branch--) {
    const above = parents[branch] < 0 ? -1 : holders[parents[branch]];
    holders[branch] = above < 0 && isWanted[branch] ? branch : above;
  }
  return holders;
}
