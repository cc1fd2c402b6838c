import type { SpanningTree } from "@primlink/core";
import { DEEPEST_CUT, type TreeTeam } from "./layout.js";

/** The share of the work done once the tree is built, and once every point has its list of neighbours. */
const BUILT = 0.15;
const LISTED = 0.6;

/** Spans the points that `load` puts in a team's `coordinates`. */
export async function boruvka(team: TreeTeam, load: () => Promise<void>): Promise<SpanningTree> {
  const { kernels } = team;
  const { size, batch } = team.constants;
  const calls = Math.ceil(size / batch);
  // Only this thread can load, and the first write to fresh memory is slow, so the workers do that meanwhile.
  await team.share("plantComponents", calls, { progress: [0, 0], meanwhile: load });
  await buildTree(team, size);
  await team.share("listNeighbours", calls, { progress: [BUILT, LISTED] });
  // Each round leaves about a quarter of the components.
  const progressAt = (left: number) => 1 - ((1 - LISTED) * Math.log(Math.max(left, 1))) / Math.log(size);
  for (let count = kernels.joinComponents(size); count > 1; count = kernels.joinComponents(count)) {
    const args = [kernels.largestComponent()];
    const [before, after] = [progressAt(count), progressAt(count / 2)];
    await team.share("relabelPoints", calls, { progress: [before, before] });
    kernels.relabelNodes();
    await team.share("offerListed", calls, { progress: [before, before] });
    await team.share("offerSearched", calls, { args, progress: [before, after] });
    await team.share("chooseEdges", calls, { args, progress: [after, after] });
  }
  await team.share("writeEdges", calls, { progress: [1, 1] });
  return { from: team.arrays.sizes.slice(0, -1), to: team.arrays.components.slice(0, -1) };
}

async function buildTree(team: TreeTeam, size: number): Promise<void> {
  const { nodeCount, ends } = team.arrays;
  ends[1] = size;
  nodeCount[0] = 2;
  for (let first = 1, depth = 0; first < nodeCount[0]; depth++) {
    const end = nodeCount[0];
    const perCall = Math.ceil((end - first) / 128);
    const done = BUILT * Math.min(depth / Math.log2(size + 1), 1);
    await team.share("divideNodes", Math.ceil((end - first) / perCall), {
      args: [first, end, perCall, Number(depth >= DEEPEST_CUT)],
      progress: [done, done],
    });
    first = end;
  }
}
