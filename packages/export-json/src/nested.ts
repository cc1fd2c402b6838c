import type { Dendrogram } from "@primlink/core";
import { storeHeight } from "./flat.js";

/** An object per node, with `children` where d3-hierarchy looks for them. */
export function* writeNested(tree: Dendrogram): Iterable<string> {
  const openEnds: number[] = [];
  for (const { start, end, size, height } of tree.nodes()) {
    if (size > 1) {
      openEnds.push(end);
      yield `{"height":${JSON.stringify(storeHeight(height))},"size":${size},"children":[`;
      continue;
    }
    const item = tree.order[start];
    yield `{"name":${JSON.stringify(tree.labelOf(item))},"item":${item},"height":0,"size":1}`;
    for (; openEnds.at(-1) === end; openEnds.pop()) yield "]}";
    yield end < tree.size ? "," : "\n";
  }
}
