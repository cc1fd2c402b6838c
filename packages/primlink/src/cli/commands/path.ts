import { counted } from "@primlink/analysis/text";
import type { Dendrogram } from "@primlink/core";
import { align } from "../../text/align.js";
import { printable } from "../../text/printable.js";
import type { Flags } from "../arguments/flags.js";
import { toRequest } from "../arguments/to-request.js";
import { listInputs } from "../input/files.js";
import { print } from "../output/write.js";
import type { Run } from "../run.js";

/** `primlink path FILE A B`: the height at which two items join, and the chain of edges that links them. */
export async function pathCommand([file, ...ends]: readonly string[], flags: Flags, run: Run): Promise<void> {
  listInputs(file, flags.labels);
  const preparation = await run.prepare(file, { ...(await toRequest(flags, run.files)), formats: [] });
  const [a, b] = ends.map((label) => preparation.find(label));
  const { tree } = await run.watch("Clustering", preparation, (watch) => preparation.analyse(watch));
  await print(describePath(tree, a, b));
}

function* describePath(tree: Dendrogram, a: number, b: number): Generator<string> {
  const label = (item: number) => printable(tree.labelOf(item));
  const joinHeight = tree.joinHeight(a, b);
  const join = `${label(a)} and ${label(b)} join at height ${joinHeight}`;
  if (joinHeight > (tree.maxHeight ?? Infinity)) {
    yield `${label(a)} and ${label(b)} do not join up to the tree's ceiling of ${tree.maxHeight}.\n`;
    return;
  }
  if (joinHeight === Infinity) {
    yield `${join}: no chain of finite distances links them.\n`;
    return;
  }
  const edges = tree.path(a, b);
  yield `${join}, through ${counted(edges.length, "edge")}.\n`;
  yield* align(
    edges.map(({ from, to, height }) => [
      label(from),
      label(to),
      String(height),
      height === joinHeight ? "<- longest" : "",
    ]),
    "  ",
  );
}
