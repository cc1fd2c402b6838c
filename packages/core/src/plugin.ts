import type { Cut } from "./cut/cut.js";
import type { Definition, Factory } from "./definition/factory.js";
import type { Engine } from "./engine/engine.js";
import type { ExporterDefinition } from "./exporter/define-exporter.js";
import type { Chunks, Exporter } from "./exporter/exporter.js";
import type { MetricDefinition } from "./metric/define-metric.js";
import type { Metric } from "./metric/metric.js";
import type { Reader } from "./reader/define-reader.js";

/** The version of the contracts in this package. A plugin records the one it was written for. */
export const CONTRACT_VERSION = 1;

/** What a plugin module exports by default. */
export interface Plugin {
  readonly name: string;
  readonly contract: number;
  readonly readers?: readonly Factory<Reader, Definition, never>[];
  readonly metrics?: readonly Factory<Metric<never>, MetricDefinition, never>[];
  readonly engines?: readonly Factory<Engine, Definition, never>[];
  readonly cuts?: readonly Factory<Cut, Definition, never>[];
  readonly exporters?: readonly Factory<Exporter<Chunks>, ExporterDefinition, never>[];
}

/** Lists parts as a plugin. Unless it names one, it gets this core's contract version. */
/* @__NO_SIDE_EFFECTS__ */
export function definePlugin<const Parts extends Omit<Plugin, "contract"> & { readonly contract?: number }>(
  parts: Parts,
): Parts & { readonly contract: number } {
  return { contract: CONTRACT_VERSION, ...parts };
}
