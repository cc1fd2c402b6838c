import type { CutOptions, Dendrogram } from "@primlink/core";
import type { Catalog } from "../plugins/catalog.js";
import type { Part } from "../plugins/part.js";
import { blame } from "./blame.js";
import { type Destination, findDestinations } from "./destination.js";
import type { Flags } from "./flags.js";
import { chooseFormat } from "./formats.js";
import { usageError } from "./report.js";
import { configure } from "./settings.js";

/** One output that is still to be written. */
export interface Planned {
  readonly destination: Destination;
  readonly format: Part<"exporters">;
}

/** Decides what goes where, and throws now for whatever would otherwise fail after the long work. */
export async function planOutputs(
  flags: Flags,
  catalog: Catalog,
  inputs: readonly string[],
  hasCuts: boolean,
): Promise<Planned[]> {
  const asked = flags.format === undefined ? undefined : await catalog.named("exporters", flags.format);
  const plan: Planned[] = [];
  const add = async (outputs: readonly string[]) => {
    for (const destination of findDestinations(outputs, inputs)) {
      const format = await chooseFormat(catalog, destination, asked, hasCuts ? "clusters" : "summary");
      plan.push({ destination, format });
    }
  };
  await add(flags.output ?? ["-"]);
  if (asked && !plan.some(({ format }) => format === asked)) await add(["-"]);

  for (const { destination, format } of plan) {
    configure(format, flags.settings);
    if (format.definition.name === "clusters" && !hasCuts) {
      throw usageError(`The clusters for ${destination.name} need a cut: give --k, --height or --min-size.`);
    }
  }
  return plan;
}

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
