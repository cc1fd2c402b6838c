import { Catalog, type Part, type Request } from "@primlink/analysis";
import { BUNDLE } from "../../bundled/bundle.js";
import type { Flags } from "../arguments/flags.js";
import { type Destination, findDestinations } from "./destination.js";
import { chooseFormat } from "./formats.js";

/** One output that is still to be written. */
export interface Planned {
  readonly destination: Destination;
  readonly format: string;
  /** Whether it is the whole tree, in the form that a later run can grow. */
  readonly savesTree: boolean;
}

/** Decides what goes where, and throws now for a place that cannot be written. */
export async function planOutputs(
  flags: Flags,
  request: Request,
  inputs: readonly string[],
): Promise<Planned[]> {
  const catalog = await Catalog.open(BUNDLE, request.plugins);
  const asked = flags.format === undefined ? undefined : await catalog.named("exporters", flags.format);
  const plan: { readonly destination: Destination; part: Part<"exporters"> }[] = [];
  const add = async (outputs: readonly string[]) => {
    for (const destination of findDestinations(outputs, inputs)) {
      const part = await chooseFormat(
        catalog,
        destination,
        asked,
        request.cuts?.length ? "clusters" : "summary",
      );
      plan.push({ destination, part });
    }
  };
  await add(flags.output ?? ["-"]);
  if (asked && !plan.some(({ part }) => part === asked)) {
    // A format with no ending of its own cannot be at odds with the only file's.
    if (plan.length === 1 && !asked.definition.extensions?.length) plan[0].part = asked;
    else await add(["-"]);
  }
  const isWhole = !request.subtree && !request.focus;
  return plan.map(({ destination, part }) => ({
    destination,
    format: part.definition.name,
    savesTree: isWhole && catalog.make(part, request.options).needs?.history === true,
  }));
}
