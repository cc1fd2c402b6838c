import { type Answer, type CutOptions, type Dendrogram, isCut, type Remark } from "@primlink/core";
import { warning } from "../remarks.js";
import type { Request } from "../request.js";
import { counted, mentionCut, rounded } from "../text.js";

/** So many shared neighbours suit a few thousand embeddings and more. */
const USUAL_NEIGHBOURS = 30;

/** The ways in which a cut that leaves noise may not be what the user hoped for. */
export function warnOfNoise(tree: Dendrogram, cut: CutOptions, request: Request): Remark[] {
  if (!isCut(cut) && !cut.noise) return [];
  const clusters = tree.cut(cut);
  const faults = [muchNoise(clusters, request), isCut(cut) ? undefined : aboveHeight(tree, clusters, cut)];
  return faults.flatMap((fault) => (fault ? { ...fault, text: `${mentionCut(cut)} ${fault.text}` } : []));
}

function muchNoise(clusters: Int32Array, { fillNoise, sharedNeighbours }: Request): Remark | undefined {
  const noise = clusters.reduce((count, cluster) => count + +(cluster < 0), 0);
  if (noise === clusters.length) {
    return warning(
      "ALL_NOISE",
      `finds no cluster: every item is noise. A smaller \`minSamples\` leaves less.`,
    );
  }
  if (2 * noise <= clusters.length || fillNoise) return undefined;
  const answers: Answer[] = [{ title: "Fill the noise", changes: { fillNoise: true } }];
  let text = `calls ${Math.round((100 * noise) / clusters.length)}% of the items noise. \`fillNoise\` gives each the cluster of its nearest clustered item, and a smaller \`minSamples\` leaves fewer.`;
  if (!sharedNeighbours && clusters.length > 2 * USUAL_NEIGHBOURS) {
    text += ` In many dimensions, as with embeddings, \`sharedNeighbours: ${USUAL_NEIGHBOURS}\` evens out the density.`;
    answers.push({ title: "Use shared neighbours", changes: { sharedNeighbours: USUAL_NEIGHBOURS } });
  }
  return warning("MUCH_NOISE", text, ...answers);
}

/** A height with a minimum size and noise looks like DBSCAN, but it only passes over the splits of small groups. */
function aboveHeight(
  tree: Dendrogram,
  clusters: Int32Array,
  { height, minSize }: CutOptions,
): Remark | undefined {
  if (height === undefined) return undefined;
  const { order, attachedTo, heights } = tree;
  const loose = new Set<number>();
  let highest = height;
  for (let position = 1; position < tree.size; position++) {
    const cluster = clusters[order[position]];
    if (heights[position] <= height || cluster < 0 || cluster !== clusters[attachedTo[position]]) continue;
    loose.add(cluster);
    highest = Math.max(highest, heights[position]);
  }
  if (loose.size === 0) return undefined;
  const text = `leaves merges above that height in ${counted(loose.size, "cluster")}, up to ${rounded(highest)}: a split is kept only if both its sides are large enough. For DBSCAN, give \`cut: "dbscan", height: ${height}, minSamples: ${minSize}\`.`;
  const changes = { cuts: [{ name: "dbscan", height }], minSamples: minSize };
  return warning("MERGES_ABOVE_HEIGHT", text, { title: "Use DBSCAN", changes });
}
