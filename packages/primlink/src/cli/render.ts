import type { CutOptions, Dendrogram } from "@primlink/core";
import type { Part } from "../plugins/part.js";
import { blame } from "./blame.js";
import type { Flags } from "./flags.js";
import { configure } from "./settings.js";

/** A tree as the chunks of one format. */
export function* render(
  format: Part<"exporters">,
  { tree, cuts, seconds }: { tree: Dendrogram; cuts: readonly CutOptions[]; seconds: number | undefined },
  { settings }: Flags,
): Generator<string> {
  const exporter = configure(format, settings, format.definition.name === "summary" ? { seconds } : {});
  try {
    for (const chunk of exporter.write(tree, cuts)) {
      if (typeof chunk !== "string") throw new TypeError(`It must yield strings, not a ${typeof chunk}.`);
      yield chunk;
    }
  } catch (error) {
    throw blame(error, format);
  }
}
