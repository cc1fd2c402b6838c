import type { Metric } from "@primlink/core";
import type { Catalog } from "../../plugins/catalog.js";
import type { Part } from "../../plugins/part.js";
import type { ClusteringFlags, ReadingFlags } from "../arguments/flags.js";
import { configure, optionsFor, type Setting } from "../arguments/settings.js";
import { usageError } from "../terminal/report.js";
import { type ChosenMetric, isGower, type MetricRequest } from "./request.js";

/** Finds the metric and tries its options, so that a mistake shows before a long read. */
export async function requestMetric(
  flags: ReadingFlags & ClusteringFlags,
  catalog: Catalog,
): Promise<MetricRequest> {
  const { metric: text } = flags;
  if (text === undefined) return requestPart(undefined, flags, catalog);
  // A plugin may have given its metric any name at all.
  const isName =
    !/[\s()*/+]/.test(text) ||
    (await catalog.all("metrics")).some(({ definition }) => definition.name === text);
  const part = isName ? await catalog.named("metrics", text) : undefined;
  // Those that go by each column's type are expressions even on their own.
  if (part && !isGower(part) && !part.definition.column) return requestPart(part, flags, catalog);
  // A plain metric starts sooner without the parser.
  const { requestExpression } = await import("./request-expression.js");
  return requestExpression(text, await catalog.all("metrics"), flags);
}

/** One metric on the whole of each item: the one that was asked for, or else the one that suits the file. */
function requestPart(
  part: Part<"metrics"> | undefined,
  { settings }: ClusteringFlags,
  catalog: Catalog,
): MetricRequest {
  const asked = part && make(part, settings);
  return {
    parts: asked?.parts,
    reading: {
      takes: part && (part.definition.takes ?? "vectors"),
      compact: !part || part.definition.name === "hamming",
    },
    // The reader names the metric that suits a file, with options that say how it coded the items.
    async choose({ metric: suited }) {
      if (asked && part.definition.name !== suited?.name) return asked;
      if (suited) return make(await catalog.named("metrics", suited.name), settings, suited.options);
      throw usageError("No metric is the usual one for these items. Choose one with --metric.");
    },
  };
}

function make(
  part: Part<"metrics">,
  settings?: readonly Setting[],
  implied?: Readonly<Record<string, unknown>>,
): ChosenMetric {
  // The reader has put codes in place of the file's values, so the user's would match the wrong ones.
  if (implied?.missing && "missing" in optionsFor(part, settings)) {
    throw usageError("Missing values in this file are found as it is read. List them with --missing.");
  }
  return { parts: [part], metric: configure(part, settings, implied) as Metric<unknown> };
}
