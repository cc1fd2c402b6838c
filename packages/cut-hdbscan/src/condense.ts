import type { CondensedTree, Dendrogram } from "@primlink/core";

/** A condensed tree before any of its branches is chosen. */
export interface Hierarchy extends Omit<CondensedTree, "clusters"> {
  /** Each branch's excess of mass: the sum over its items of λ at leaving less λ at its birth. */
  readonly stabilities: Float64Array;
}

/** The branch of a part that is smaller than the minimum size. */
const NONE = -1;

/**
 * Condenses a tree in one pass over Prim's order, from the leaves up. All merges at one height are one merge
 * of several parts, so nothing here depends on how ties were broken.
 */
export function condense({ size, order, heights }: Dendrogram, minSize: number): Hierarchy {
  const room = 2 * Math.ceil(size / minSize);
  const [parents, sizes] = [new Int32Array(room).fill(-1), new Int32Array(room)];
  const [births, deaths, stabilities] = Array.from({ length: 3 }, () => new Float64Array(room));
  // By position until the end, since writing by item here would miss the cache at every step.
  const branches = new Int32Array(size);
  const exits = new Float64Array(size);
  let count = 0;

  // The ranges that are yet to merge, as a stack. Each joins the one before it at the height of its start.
  const starts = new Int32Array(size + 1);
  const partBranches = new Int32Array(size);

  const open = (height: number) => {
    births[count] = deaths[count] = height;
    return count++;
  };
  /** Follows a branch up to a height. Summing level by level gives the same bits in any order of the rows. */
  const raise = (branch: number, height: number) => {
    if (height > births[branch]) stabilities[branch] += sizes[branch] * (1 / births[branch] - 1 / height);
    births[branch] = height;
  };
  /** One large part carries its branch on. Two or more are the children of a new one. Small parts leave. */
  const merge = (first: number, last: number, height: number) => {
    let large = 0;
    let branch = NONE;
    for (let part = first; part <= last; part++) {
      if (partBranches[part] === NONE) continue;
      branch = partBranches[part];
      raise(branch, height);
      large++;
    }
    if (large !== 1) branch = open(height);
    for (let part = first; part <= last; part++) {
      if (partBranches[part] === NONE) {
        for (let position = starts[part]; position < starts[part + 1]; position++) {
          branches[position] = branch;
          exits[position] = height;
        }
      } else if (large > 1) parents[partBranches[part]] = branch;
    }
    sizes[branch] = starts[last + 1] - starts[first];
    return branch;
  };

  partBranches[0] = NONE;
  for (let position = 1, top = 0; position <= size; position++) {
    starts[top + 1] = position;
    while (top > 0 && (position === size || heights[starts[top]] < heights[position])) {
      const height = heights[starts[top]];
      let first = top - 1;
      while (first > 0 && heights[starts[first]] === height) first--;
      // The root is a branch however small it is.
      const isLarge = position - starts[first] >= Math.min(minSize, size);
      partBranches[first] = isLarge ? merge(first, top, height) : NONE;
      top = first;
      starts[top + 1] = position;
    }
    if (position < size) partBranches[++top] = NONE;
  }
  if (size === 1) merge(0, 0, 0);
  raise(count - 1, Infinity);

  return {
    parents: parents.slice(0, count),
    births: births.slice(0, count),
    deaths: deaths.slice(0, count),
    sizes: sizes.slice(0, count),
    stabilities: stabilities.slice(0, count),
    ...byItem(order, branches, exits),
  };
}

function byItem(order: Int32Array, branches: Int32Array, exits: Float64Array) {
  const moved = { branches: new Int32Array(order.length), exits: new Float64Array(order.length) };
  for (let position = 0; position < order.length; position++) {
    moved.branches[order[position]] = branches[position];
    moved.exits[order[position]] = exits[position];
  }
  return moved;
}
