import type { Flags } from "../arguments/flags.js";
import { optionsFor } from "../arguments/settings.js";
import { stat, statIfThere } from "../input/stat.js";
import type { Planned } from "../output/plan.js";
import { usageError } from "../terminal/report.js";
import type { Previous } from "./previous.js";

/** Whether an output is the whole tree, in the form that a later run can grow. */
export function savesTree({ format }: Planned, { settings, subtree }: Flags): boolean {
  const isJson = format.definition.name === "json" && !format.specifier;
  return isJson && (optionsFor(format, settings).form ?? "flat") === "flat" && !subtree;
}

/**
 * The outputs in the order to write them. Only the new tree may take the place of the previous one, and it goes
 * last, so that a run which is killed between two files can be repeated.
 */
export function guardPrevious(
  plan: readonly Planned[],
  flags: Flags,
  previous: Previous | undefined,
): readonly Planned[] {
  if (!previous) return plan;
  const { dev, ino } = stat(flags.previous === "-" ? 0 : (flags.previous as string));
  const replacing = plan.find(({ destination }) => {
    const target = destination.kind === "standard" ? stat(1) : statIfThere(destination.path);
    return target?.isFile() && target.dev === dev && target.ino === ino;
  });
  if (!replacing) return plan;
  if ("columns" in previous || replacing.destination.kind !== "file" || !savesTree(replacing, flags)) {
    throw usageError(
      `Will not write to ${replacing.destination.name}, which is also --previous. Only a whole tree, as flat JSON, may replace a saved one.`,
    );
  }
  return [...plan.filter((planned) => planned !== replacing), replacing];
}
