import type { Dendrogram } from "@primlink/core";
import { Catalog } from "../../plugins/catalog.js";
import { align } from "../../text/align.js";
import { counted } from "../../text/numbers.js";
import { printable } from "../../text/printable.js";
import { findItem } from "../find-item.js";
import type { Flags } from "../flags.js";
import { listInputs } from "../input.js";
import { Job } from "../job.js";
import { print } from "../write.js";

/** `primlink path FILE A B`: the height at which two items join, and the chain of edges that links them. */
export async function pathCommand([file, ...ends]: readonly string[], flags: Flags): Promise<void> {
  listInputs(file, flags.labels);
  const job = await Job.prepare(flags, await Catalog.open(flags.plugin));
  const input = await job.open(file);
  const [a, b] = ends.map((label) => findItem(label, input));
  const { tree } = await input.buildTree();
  await print(describePath(tree, a, b));
}

function* describePath(tree: Dendrogram, a: number, b: number): Generator<string> {
  const label = (item: number) => printable(tree.labelOf(item));
  const joinHeight = tree.joinHeight(a, b);
  const join = `${label(a)} and ${label(b)} join at height ${joinHeight}`;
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
