import {
  type Cut,
  type CutOptions,
  type Dendrogram,
  type Division,
  isCut,
  type Neighbours,
  partition,
} from "@primlink/core";
import { badRequest } from "../remarks.js";

/** Finds the nearest clustered item to each item. It is absent for a saved tree, which has no items to measure. */
export type Nearest = ((clusters: Int32Array) => Promise<Neighbours>) | undefined;

/** The cuts, with those that need more than the tree worked out. Without the items, such a cut says what it lacks. */
export async function completeCuts(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  nearest: Nearest,
): Promise<CutOptions[]> {
  const completed = [];
  for (const cut of cuts) {
    const division = isCut(cut) && nearest && (await cut.complete?.(tree, nearest));
    completed.push(division ? fix(cut, division) : cut);
  }
  return completed;
}

/** Throws unless there is noise to fill, and items by which to fill it. */
export function checkFilling(cuts: readonly CutOptions[], hasItems: boolean): void {
  if (!hasItems)
    throw badRequest(
      "The file holds a finished tree, but `fillNoise` must measure the items. Give their file.",
    );
  if (!cuts.some(mayLeaveNoise))
    throw badRequest("No cut leaves noise, so `fillNoise` has no use. Leave it out.");
}

/** The cuts with each item of noise in the cluster of its nearest clustered item. The clusters keep their numbers. */
export async function fillNoise(
  tree: Dendrogram,
  cuts: readonly CutOptions[],
  nearest: NonNullable<Nearest>,
): Promise<CutOptions[]> {
  const fill = async (cut: CutOptions) => {
    const { clusters: own, columns, condensed } = partition(tree, cut);
    const clusters = (await nearest(own)).items.map((item) => (item < 0 ? -1 : own[item]));
    const filled = Float64Array.from(own, (cluster, item) => +(cluster !== clusters[item]));
    return fix(cut, { clusters, condensed, columns: { ...columns, filled } });
  };
  const filled = [];
  for (const cut of cuts) filled.push(mayLeaveNoise(cut) ? await fill(cut) : cut);
  return filled;
}

function mayLeaveNoise(cut: CutOptions): boolean {
  return isCut(cut) || cut.noise === true;
}

/** A cut with the same title, whose division is known. */
function fix(cut: CutOptions, division: Division): Cut {
  const { k, height, minSize, noise } = cut;
  const named = isCut(cut) ? cut : { ...cut, name: "", options: { k, height, minSize, noise } };
  return { ...named, complete: undefined, divide: () => division };
}
