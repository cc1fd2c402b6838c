import type { Catalog } from "../plugins/catalog.js";
import type { Part } from "../plugins/part.js";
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
  if (asked && !plan.some(({ format }) => format === asked)) {
    // A format with no ending of its own cannot be at odds with the only file's.
    if (plan.length === 1 && !asked.definition.extensions?.length) plan[0] = { ...plan[0], format: asked };
    else await add(["-"]);
  }

  for (const { destination, format } of plan) {
    configure(format, flags.settings);
    if (format.definition.name === "clusters" && !hasCuts) {
      throw usageError(`The clusters for ${destination.name} need a cut: give --k, --height or --min-size.`);
    }
  }
  return plan;
}
