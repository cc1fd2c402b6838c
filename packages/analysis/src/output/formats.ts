import type { Needs } from "@primlink/core";
import type { Catalog } from "../plugins/catalog.js";
import { configure, optionsFor } from "../plugins/options.js";
import type { Part } from "../plugins/part.js";
import { badRequest } from "../remarks.js";
import type { Named, Request } from "../request.js";

/** What some formats need between them. */
export interface Plan extends Required<Pick<Needs, "wholeTree" | "metadata" | "history" | "rows">> {
  readonly columns: readonly string[];
  readonly parts: readonly Part<"exporters">[];
}

/** Finds the formats and tries their options. Where the request names none, any may be asked for later. */
export async function planFormats({ formats, options, cuts }: Request, catalog: Catalog): Promise<Plan> {
  const asked = formats?.map(toNamed) ?? (await addressed(options, catalog));
  const [parts, needs]: [Part<"exporters">[], Needs[]] = [[], []];
  for (const { name, ...given } of asked) {
    const part = await catalog.named("exporters", name);
    parts.push(part);
    needs.push(configure(part, options, { given }).needs ?? {});
    if (formats && needs.at(-1)?.cuts && !cuts?.length) throw needsCut(name);
  }
  return {
    parts,
    wholeTree: !formats || needs.some((need) => need.wholeTree !== false),
    metadata: !formats || needs.some((need) => need.metadata !== false),
    history: !formats || needs.some((need) => need.history),
    rows: needs.some((need) => need.rows),
    columns: needs.flatMap((need) => need.columns ?? []).map(String),
  };
}

/** Throws if a format needs what the run left undone, having been told of other formats. */
export function checkPlanned(name: string, needs: Needs, plan: Plan, hasCuts: boolean): void {
  if (needs.cuts && !hasCuts) throw needsCut(name);
  const { wholeTree = true, metadata = true, history = false } = needs;
  if (wholeTree <= plan.wholeTree && metadata <= plan.metadata && history <= plan.history) return;
  throw badRequest(`The ${name} format needs more than the run was asked for. List it in \`formats\`.`);
}

export function toNamed(format: string | Named): Named {
  return typeof format === "string" ? { name: format } : format;
}

/** The formats that some option is for. */
async function addressed(options: Request["options"], catalog: Catalog): Promise<Named[]> {
  const all = options ? await catalog.all("exporters") : [];
  return all
    .filter((part) => Object.keys(optionsFor(part, options)).length > 0)
    .map(({ definition: { name } }) => ({ name }));
}

function needsCut(name: string): Error {
  return badRequest(`The rows of the ${name} format need a cut: give \`k\`, \`height\` or \`minSize\`.`);
}
