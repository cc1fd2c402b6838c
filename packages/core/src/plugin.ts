import type { Engine, Exporter, Metric } from "./contracts.js";
import type { Definition, ExporterDefinition, Factory, MetricDefinition } from "./define.js";

/** The version of the contracts in this package. A plugin records the one it was written for. */
export const CONTRACT_VERSION = 1;

/** What a plugin module exports by default. */
export interface Plugin {
  readonly name: string;
  readonly contract: number;
  readonly metrics?: readonly Factory<Metric<never>, MetricDefinition, never>[];
  readonly engines?: readonly Factory<Engine, Definition, never>[];
  readonly exporters?: readonly Factory<Exporter, ExporterDefinition, never>[];
}

/** Lists metrics, engines and exporters as a plugin. Unless it names one, it gets this core's contract version. */
export function definePlugin<const Parts extends Omit<Plugin, "contract"> & { readonly contract?: number }>(
  parts: Parts,
): Parts & { readonly contract: number } {
  return { contract: CONTRACT_VERSION, ...parts };
}
