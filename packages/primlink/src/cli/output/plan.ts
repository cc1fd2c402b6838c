import { Catalog, type Part, type Request } from "@primlink/analysis";
import { BUNDLE } from "../../bundled/bundle.js";
import type { Flags } from "../arguments/flags.js";
import { usageError } from "../terminal/report.js";
import { type Destination, findDestinations } from "./destination.js";
import { chooseFormat, withEnding } from "./formats.js";

/** One output that is still to be written. */
export interface Planned {
  readonly destination: Destination;
  readonly format: ReturnType<typeof withEnding>;
  /** Whether it is the whole tree, in the form that a later run can grow. */
  readonly savesTree: boolean;
  /** Whether it reads the input a second time. */
  readonly readsAgain: boolean;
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
  const wantsRows = flags.format === "rows" || request.options?.["rows.keep"] !== undefined;
  const rows = wantsRows ? await catalog.named("exporters", "rows") : undefined;
  const usual = rows ? "rows" : request.cuts?.length ? "clusters" : "summary";
  const add = async (outputs: readonly string[]) => {
    for (const destination of findDestinations(outputs, inputs)) {
      const part = await chooseFormat(catalog, destination, asked, usual);
      // Rows take the place of a table of clusters; and of a summary that would be the only output.
      const { name } = part.definition;
      const givesWay =
        part !== asked && (name === "clusters" || (name === "summary" && outputs.length === 1));
      plan.push({ destination, part: rows && givesWay ? rows : part });
    }
  };
  await add(flags.output ?? ["-"]);
  if (asked && !plan.some(({ part }) => part === asked)) {
    // A format with no ending of its own cannot be at odds with the only file's.
    if (plan.length === 1 && !asked.definition.extensions?.length) plan[0].part = asked;
    else await add(["-"]);
  }
  if (rows && !plan.some(({ part }) => part.definition.name === "rows")) {
    throw usageError(
      "--keep needs an output for the rows: a file that ends in .csv, .tsv, .jsonl or .parquet, or -o -.",
    );
  }
  const isWhole = !request.subtree && !request.focus;
  return plan.map(({ destination, part }) => {
    const { history, rows: readsAgain = false } = catalog.make(part, request.options).needs ?? {};
    return {
      destination,
      format: withEnding(part, destination),
      savesTree: isWhole && history === true,
      readsAgain,
    };
  });
}
