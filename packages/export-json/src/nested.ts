import type { Dendrogram, DendrogramNode } from "@primlink/core";
import { INFINITY } from "./flat.js";

/** An object per node, with `children` where d3-hierarchy looks for them. */
export function* writeNested(tree: Dendrogram): Iterable<string> {
  const pending: (DendrogramNode | string)[] = ["\n", tree.root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === "string") {
      yield next;
      continue;
    }
    const { height, size, children } = next;
    if (!children) {
      const item = tree.order[next.start];
      yield `{"name":${JSON.stringify(tree.labelOf(item))},"item":${item},"height":0,"size":1}`;
    } else {
      yield `{"height":${height < Infinity ? height : `"${INFINITY}"`},"size":${size},"children":[`;
      pending.push("]}", children[1], ",", children[0]);
    }
  }
}
