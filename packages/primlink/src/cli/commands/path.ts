import type { Dendrogram } from "@primlink/core";
import { Catalog } from "../../plugins/catalog.js";
import { align } from "../../text/align.js";
import { counted } from "../../text/numbers.js";
import { printable } from "../../text/printable.js";
import type { Flags } from "../arguments/flags.js";
import { listInputs } from "../input/files.js";
import { findItem } from "../input/find-item.js";
import { openInput } from "../input/open-input.js";
import { print } from "../output/write.js";
import { buildTree } from "../tree/build-tree.js";
import { chooseEngines } from "../tree/choose-engines.js";

/** `primlink path FILE A B`: the height at which two items join, and the chain of edges that links them. */
export async function pathCommand([file, ...ends]: readonly string[], flags: Flags): Promise<void> {
  listInputs(file, flags.labels);
  const catalog = await Catalog.open(flags.plugin);
  const engines = await chooseEngines(flags, catalog);
  const input = await openInput(file, flags, catalog, engines.parts);
  const [a, b] = ends.map((label) => findItem(label, input));
  const { tree } = await buildTree(input, engines, flags);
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
