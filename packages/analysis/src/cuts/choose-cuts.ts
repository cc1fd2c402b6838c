import { type Cut, type CutOptions, isCut, PrimlinkError } from "@primlink/core";
import { blaming } from "../plugins/blame.js";
import type { Catalog } from "../plugins/catalog.js";
import { configure, hyphenate, optionsFor } from "../plugins/options.js";
import type { Part } from "../plugins/part.js";
import { badRequest } from "../remarks.js";
import type { Named, PartOptions, Request } from "../request.js";
import { counted } from "../text.js";

/** The cuts that a request asks for, and the plugins' parts that made them. */
export interface ChosenCuts {
  readonly cuts: readonly CutOptions[];
  readonly parts: readonly Part<"cuts">[];
}

export async function chooseCuts(
  { cuts: asked = [], options }: Pick<Request, "cuts" | "options">,
  catalog: Catalog,
): Promise<ChosenCuts> {
  if (!Array.isArray(asked))
    throw new PrimlinkError("BAD_CUT", "`cuts` must be a list, such as [{ height: 7 }].");
  const [cuts, parts]: [CutOptions[], Part<"cuts">[]] = [[], []];
  for (const cut of asked) {
    const part = cut?.name === undefined || isCut(cut) ? undefined : await catalog.named("cuts", cut.name);
    if (part) parts.push(part);
    else if (cut?.noise && cut.minSize === undefined)
      throw badRequest("`noise` marks the items that `minSize` sheds, so it needs `minSize`.");
    cuts.push(part ? makeCut(part, cut, options) : cut);
  }
  return { cuts, parts };
}

/** Any cut may be told the `minSamples` to ask for, though that is no option of its own. */
function makeCut(part: Part<"cuts">, { name, ...asked }: Named, options: PartOptions | undefined): Cut {
  const { options: specs = {} } = part.definition;
  const { minSamples, ...others } = asked;
  const entries = Object.entries("minSamples" in specs ? asked : others).filter(
    ([, value]) => value !== undefined,
  );
  for (const [key] of entries) {
    if (key in optionsFor(part, options))
      throw badRequest(`Give \`${key}\` or \`options.${key}\`, not both.`);
    if (key in specs) continue;
    const offered = Object.keys(specs).map(hyphenate).join(", ") || "none";
    throw badRequest(
      `\`cut: ${JSON.stringify(name)}\` does not take \`${key}\`. Its options are: ${offered}.`,
    );
  }
  const cut = configure(part, options, { given: Object.fromEntries(entries) });
  return {
    ...cut,
    minSamples: (minSamples as number | undefined) ?? cut.minSamples,
    divide: (tree) => blaming(part, () => cut.divide(tree)),
  };
}

/** Throws if a cut asks for more clusters than there are items, which need not wait for the tree. */
export function checkCuts(cuts: readonly CutOptions[], size: number): void {
  const k = Math.max(...cuts.map((cut) => cut?.k ?? 1));
  if (k > size)
    throw new PrimlinkError("BAD_CUT", `\`k: ${k}\` is too many clusters for ${counted(size, "item")}.`);
}
