import { type Cut, type CutOptions, PrimlinkError } from "@primlink/core";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import { counted } from "../../text/numbers.js";
import { spell } from "../../text/spell.js";
import type { CuttingFlags } from "../arguments/flags.js";
import { configure, optionsFor, type Setting } from "../arguments/settings.js";
import { blaming } from "../terminal/blame.js";
import { usageError } from "../terminal/report.js";

/** The cuts that the flags ask for, and the plugin's part that made them, if one did. */
export interface ChosenCuts {
  readonly cuts: readonly CutOptions[];
  readonly parts: readonly Part<"cuts">[];
}

/** The cuts in the order typed. Each minimum size applies to every --k and --height, or else stands alone. */
export async function chooseCuts(flags: CuttingFlags, catalog: Catalog): Promise<ChosenCuts> {
  const { cuts: levels, minSize: sizes, noise, cut: name, settings } = flags;
  const cuts = sizes
    ? (levels ?? [{}]).flatMap((cut) => sizes.map((minSize) => ({ ...cut, minSize, noise })))
    : levels;
  if (name !== undefined) {
    const part = await catalog.named("cuts", name);
    return { cuts: (cuts ?? [{}]).map((cut) => makeCut(part, { ...cut, noise }, settings)), parts: [part] };
  }
  if (noise && !sizes)
    throw usageError("--noise marks the items that --min-size sheds, so it needs --min-size.");
  return { cuts: cuts ?? [], parts: [] };
}

/** A plugin's cut takes --k, --height, --min-size and --noise as its options of those names. */
function makeCut(part: Part<"cuts">, flags: CutOptions, settings: readonly Setting[] | undefined): Cut {
  const { name, options = {} } = part.definition;
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  for (const [key] of given) {
    if (key in optionsFor(part, settings))
      throw usageError(`Give --${spell(key)} or --option ${spell(key)}, not both.`);
    if (key in options) continue;
    const offered = Object.keys(options).map(spell).join(", ") || "none";
    throw usageError(`--cut ${name} does not take --${spell(key)}. Its options are: ${offered}.`);
  }
  const cut = configure(part, settings, Object.fromEntries(given));
  return { ...cut, divide: (tree) => blaming(part, () => cut.divide(tree)) };
}

/** Throws if a cut asks for more clusters than there are items, which need not wait for the tree. */
export function checkCuts(cuts: readonly CutOptions[], size: number): void {
  for (const { k = 1 } of cuts) {
    if (k <= size) continue;
    throw new PrimlinkError("BAD_CUT", `--k ${k} is too many clusters for ${counted(size, "item")}.`);
  }
}
