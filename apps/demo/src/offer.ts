import offer from "virtual:offer";
import { type Definition, defineCut, type ExporterDefinition, type MetricDefinition } from "@primlink/core";
import { METHODS, type Method, titleOfOption } from "@primlink/views";
import { toScope } from "./composer/parts.js";

/** An exporter, and what the menu of downloads must know of it. */
export interface Format extends ExporterDefinition {
  /** Whether its file is named for the cut. */
  readonly isOfCut: boolean;
  readonly savesTree?: boolean;
}

/** What the parts of all plugins say of themselves. Their code is in the worker. */
export interface Offer {
  readonly metrics: readonly MetricDefinition[];
  readonly cuts: readonly Definition[];
  readonly readers: readonly Definition[];
  readonly exporters: readonly Format[];
}

export const { metrics, readers, exporters } = offer;

/** What a menu calls a part. One whose name has a prefix is shown as it is typed. */
export function titleOf({ name, title }: Pick<Definition, "name" | "title">): string {
  return title ?? (name.includes(":") ? name : titleOfOption(name).replaceAll("-", " "));
}

export function metricNamed(wanted: string | undefined): MetricDefinition | undefined {
  return metrics.find(({ name }) => name === wanted);
}

function inWorker(): never {
  throw new Error("The page has only the definition of this part.");
}

export const scope = toScope(metrics);

/** Cuts that have their options and titles. The worker divides by them. */
export const methods: readonly Method[] = offer.cuts.map((definition) => ({
  title: titleOf(definition),
  make: defineCut({ ...definition, create: () => ({ divide: inWorker }) }) as Method["make"],
  suggest:
    METHODS.find(({ make }) => make.definition.name === definition.name)?.suggest ?? suggestFor(definition),
}));

/** The options that all cuts share are taken from the screen, where a cut has no default for them. */
function suggestFor({ options = {} }: Definition): Method["suggest"] {
  return (size, k, height) => {
    const shared = Object.entries({ k, height, minSize: Math.min(5, size), minSamples: Math.min(5, size) });
    return Object.fromEntries(
      shared.filter(([name]) => options[name] && options[name].default === undefined),
    );
  };
}
