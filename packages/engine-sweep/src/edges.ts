import type { Run } from "./run.js";

/** Some edges, copied out of the kernels' list: both ends and both bounds. */
export type SavedEdges = readonly (Int32Array | Float64Array)[];

const columnsOf = ({ arrays: { from, to, lows, highs } }: Run) => [from, to, lows, highs];

export function saveEdges(run: Run, first = 0): SavedEdges {
  return columnsOf(run).map((column) => column.slice(first, run.arrays.edgeCount[0]));
}

export function addEdges(run: Run, edges: SavedEdges): void {
  const { edgeCount } = run.arrays;
  for (const [index, column] of columnsOf(run).entries()) column.set(edges[index], edgeCount[0]);
  edgeCount[0] += edges[0].length;
}

/** Raises each edge to the cores of its ends. */
export function raiseEdges(run: Run, cores: Float64Array): Promise<void> {
  const { from, to, lows, highs, edgeCount } = run.arrays;
  return run.each(edgeCount[0], 2 ** 16, (edge) => {
    const core = Math.max(cores[from[edge]], cores[to[edge]]);
    lows[edge] = Math.max(lows[edge], core);
    highs[edge] = Math.max(highs[edge], core);
  });
}
