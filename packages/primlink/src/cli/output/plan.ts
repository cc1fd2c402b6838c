import type { Needs } from "@primlink/core";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import type { WritingFlags } from "../arguments/flags.js";
import { configure } from "../arguments/settings.js";
import { usageError } from "../terminal/report.js";
import { type Destination, findDestinations } from "./destination.js";
import { chooseFormat } from "./formats.js";
import type { Implied } from "./render.js";

/** The bundled formats that show nothing but cuts, and what they list. */
const OF_CUTS: Readonly<Record<string, string>> = {
  clusters: "clusters",
  overview: "clusters",
  changes: "changes",
};

/** One output that is still to be written. */
export interface Planned {
  readonly destination: Destination;
  readonly format: Part<"exporters">;
}

/** What the outputs need between them. */
export function needsOf(
  plan: readonly Planned[],
  { settings }: WritingFlags,
  implied: Implied,
): Required<Pick<Needs, "wholeTree" | "metadata">> {
  const needs = plan.map(({ format }) => configure(format, settings, implied[format.definition.name]).needs);
  return {
    wholeTree: needs.some((need) => need?.wholeTree !== false),
    metadata: needs.some((need) => need?.metadata !== false),
  };
}

/** Decides what goes where, and throws now for whatever would otherwise fail after the long work. */
export async function planOutputs(
  flags: WritingFlags,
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
    const what = format.specifier ? undefined : OF_CUTS[format.definition.name];
    if (what && !hasCuts) {
      throw usageError(`The ${what} for ${destination.name} need a cut: give --k, --height or --min-size.`);
    }
  }
  return plan;
}
