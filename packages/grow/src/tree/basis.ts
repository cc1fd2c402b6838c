import type { Dissimilarity } from "@primlink/core";
import type { Basis } from "../history/history.js";
import type { Provenance } from "../items/provenance.js";
import { takeProbes } from "./probes.js";

export function toBasis(
  dissimilarity: Dissimilarity,
  digests: readonly number[],
  provenance: Provenance,
): Basis {
  const { columns, options = {}, isRescaled = false } = provenance;
  return { columns, options: spellOptions(options), isRescaled, probes: takeProbes(dissimilarity), digests };
}

/** Each option that is set, as text that is the same after the option has been saved and loaded. */
export function spellOptions(options: Readonly<Record<string, unknown>>): Record<string, string> {
  const set = Object.entries(options).filter(([, value]) => value !== undefined);
  return Object.fromEntries(set.map(([name, value]) => [name, spell(value)]));
}

function spell(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  return typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
}
