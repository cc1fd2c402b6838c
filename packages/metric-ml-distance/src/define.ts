import {
  defineMetric,
  type Factory,
  type Metric,
  type MetricDefinition,
  type OptionSpecs,
  PrimlinkError,
  type Vector,
} from "@primlink/core";
import { bindEntry } from "./bind.js";
import { CONVERSIONS, SYMMETRIZATIONS } from "./conversions.js";
import type { Entry } from "./entry.js";
import type { MlOptions } from "./options.js";

export function defineMl(
  name: string,
  entry: Entry,
  module: string,
): Factory<Metric<Vector>, MetricDefinition, MlOptions> {
  return defineMetric<Vector, OptionSpecs>({
    name,
    description: entry.kind ? `${entry.description} (${entry.kind})` : entry.description,
    module,
    options: optionsOf(entry),
    create(options: MlOptions) {
      checkOptions(name, entry, options);
      return { bind: (items, describe) => bindEntry(name, entry, options, items, describe) };
    },
  }) as Factory<Metric<Vector>, MetricDefinition, MlOptions>;
}

function optionsOf({ kind, domain, hasOrder }: Entry): OptionSpecs {
  return {
    ...(kind === "asymmetric" && {
      symmetrize: {
        type: "string",
        choices: Object.keys(SYMMETRIZATIONS),
        description: "How to combine the two directions",
      },
    }),
    ...(kind === "similarity" && {
      convert: { type: "string", choices: Object.keys(CONVERSIONS), description: "1 − s, −ln s or 1 / s" },
    }),
    ...((domain === "nonNegative" || domain === "distributions") && {
      normalize: { type: "boolean", default: false, description: "Divide each row by its sum" },
    }),
    ...(hasOrder && { p: { type: "number", default: 2, description: "The order: any number above 0" } }),
  };
}

function checkOptions(name: string, { kind }: Entry, { symmetrize, convert, p }: MlOptions): void {
  const fail = (message: string) => new PrimlinkError("BAD_OPTION", message);
  if (kind === "asymmetric" && !symmetrize) {
    throw fail(
      `${name} is not symmetric: it gives one value from a to b and another back. Set its option symmetrize to mean, sum, min or max.`,
    );
  }
  if (kind === "similarity" && !convert) {
    throw fail(
      `${name} is a similarity, not a distance. Set its option convert to complement (1 − s), negativeLog (−ln s) or reciprocal (1 / s).`,
    );
  }
  if (p !== undefined && !(p > 0 && p < Infinity)) {
    throw fail(
      `The option p of ${name} must be finite and above 0, not ${p}. The limit at Infinity is ml:chebyshev.`,
    );
  }
}
