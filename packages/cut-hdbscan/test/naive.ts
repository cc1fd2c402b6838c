/** HDBSCAN* straight from its definition: a matrix, connected components at each height, and recursion. */
export function naiveHdbscan(items, metric, options) {
  const { minSize, minSamples, selection, epsilon = 0, maxSize = Infinity, allowSingle } = options;
  const all = [...items.keys()];
  const distances = items.map((a) => items.map((b) => metric(a, b)));
  const cores = distances.map((row) => row.toSorted((a, b) => a - b)[minSamples - 1]);
  const reach = distances.map((row, a) => row.map((distance, b) => Math.max(distance, cores[a], cores[b])));
  const levels = [...new Set(reach.flat())].sort((a, b) => b - a);

  const partsBelow = (members, height) => {
    const left = new Set(members);
    return members.flatMap((seed) => {
      if (!left.delete(seed)) return [];
      const part = [seed];
      for (const a of part) for (const b of left) if (reach[a][b] < height && left.delete(b)) part.push(b);
      return [part];
    });
  };
  const exits = [];
  const grow = (members, birth, parent) => {
    const branch = { members, birth, parent, children: [], stability: 0 };
    let alive = members;
    for (const height of levels.filter((level) => !parent || level < birth)) {
      const large = partsBelow(alive, height).filter((part) => part.length >= minSize);
      const staying = large.length === 1 ? large[0] : [];
      for (const item of alive.filter((item) => !staying.includes(item))) {
        branch.stability += 1 / height - 1 / birth;
        exits[item] = { height, branch };
      }
      alive = staying;
      if (large.length === 1) continue;
      branch.death = height;
      branch.children = large.map((part) => grow(part, height, branch));
      break;
    }
    return branch;
  };
  const root = grow(all, Infinity, undefined);

  const takesRoot = allowSingle && all.length >= minSize;
  const total = (branches) => branches.reduce((sum, { stability }) => sum + stability, 0);
  const choose = (branch) => {
    const below = branch.children.flatMap(choose);
    const isBetter =
      selection === "leaf" ? branch.children.length === 0 : !(total(below) > branch.stability * (1 + 1e-12));
    return isBetter && branch.members.length <= maxSize && (branch !== root || takesRoot) ? [branch] : below;
  };
  const rise = (branch) => {
    if (branch === root || (branch.parent === root && !takesRoot)) return branch;
    return branch.parent.birth > epsilon ? branch.parent : rise(branch.parent);
  };
  const chosen = choose(root)
    .map((branch) => (branch.birth < epsilon ? rise(branch) : branch))
    .sort((a, b) => b.members.length - a.members.length);

  const isOut = ({ height }) =>
    height === Infinity || (epsilon > 0 && height > Math.max(epsilon, root.death));
  const holders = all.map((item) =>
    chosen.find((branch) => branch.members.includes(item) && !(branch === root && isOut(exits[item]))),
  );
  const numbered = [...new Set(holders)].filter(Boolean);
  const densest = (branch) => Math.max(1 / branch.death, ...branch.children.map(densest));
  const share = (lambda, most) => (lambda >= most ? 1 : lambda / most);
  return {
    clusters: holders.map((holder) => numbered.indexOf(holder)),
    probabilities: holders.map((holder, item) =>
      holder ? share(1 / exits[item].height, 1 / holder.death) : 0,
    ),
    outlierScores: exits.map(({ height, branch }) => 1 - share(1 / height, densest(branch))),
  };
}
