import type { About, Chunks, CutOptions, Dendrogram, Exporter } from "@primlink/core";
import { blame } from "../plugins/blame.js";
import type { Part } from "../plugins/part.js";

/** All that an exporter is given. */
export type Written = readonly [tree: Dendrogram, cuts: readonly CutOptions[], about: About];

/** The chunks of one format. If a user's plugin fails, the error names it. */
export async function* write(
  exporter: Exporter<Chunks>,
  written: Written,
  part: Part | undefined,
): AsyncGenerator<string | Uint8Array> {
  try {
    for await (const chunk of exporter.write(...written)) {
      if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk))
        throw new TypeError(`It must yield strings, not a ${typeof chunk}.`);
      yield chunk;
    }
  } catch (error) {
    throw blame(error, part);
  }
}
