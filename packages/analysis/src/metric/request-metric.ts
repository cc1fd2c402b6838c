import { type Metric, toMetric } from "@primlink/core";
import type { Catalog } from "../plugins/catalog.js";
import { configure, optionsFor } from "../plugins/options.js";
import type { Part } from "../plugins/part.js";
import { badRequest, type Tell } from "../remarks.js";
import type { PartOptions, Request } from "../request.js";
import type { ChosenMetric, MetricRequest } from "./request.js";

/** Finds the metric and tries its options, so that a mistake shows before a long read. */
export async function requestMetric(request: Request, catalog: Catalog, tell: Tell): Promise<MetricRequest> {
  const { metric: asked, options } = request;
  if (asked === undefined) return requestPart(undefined, options, catalog);
  if (typeof asked !== "string") {
    const { requestOwn } = await import("./request-own.js");
    const ofText = (metric: string) => requestMetric({ ...request, metric }, catalog, tell);
    return requestOwn(toMetric(asked) as Metric<unknown>, request.read, { catalog, ofText, tell });
  }
  // A plugin may have given its metric any name at all.
  const isName =
    !/[\s()*/+]/.test(asked) ||
    (await catalog.all("metrics")).some(({ definition }) => definition.name === asked);
  const part = isName ? await catalog.named("metrics", asked) : undefined;
  if (part && !goesByColumnTypes(part)) return requestPart(part, options, catalog);
  // A plain metric starts sooner without the parser.
  const { requestExpression } = await import("./request-expression.js");
  return requestExpression(asked, catalog, request, tell);
}

/** Such a metric is an expression even on its own. A user's metric of records has always been given them all. */
function goesByColumnTypes({ definition: { column, takes, options }, specifier }: Part<"metrics">): boolean {
  return column !== undefined || (takes === "records" && options?.fields !== undefined && !specifier);
}

/** One metric on the whole of each item: the one that was asked for, or else the one that suits the file. */
function requestPart(
  part: Part<"metrics"> | undefined,
  options: PartOptions | undefined,
  catalog: Catalog,
): MetricRequest {
  const asked = part && make(part, options);
  return {
    parts: asked?.parts,
    reading: part
      ? { takes: part.definition.takes ?? "vectors", compact: part.definition.compact }
      : { compact: true },
    // The reader names the metric that suits a file, with options that say how it coded the items.
    async choose({ metric: suited }) {
      if (asked && part.definition.name !== suited?.name) return asked;
      if (suited) return make(await catalog.named("metrics", suited.name), options, suited.options);
      throw badRequest("No metric is the usual one for these items. Choose one with `metric`.");
    },
  };
}

function make(part: Part<"metrics">, options: PartOptions | undefined, implied?: PartOptions): ChosenMetric {
  // The reader has put codes in place of the file's values, so the user's would match the wrong ones.
  if (implied?.missing && "missing" in optionsFor(part, options)) {
    throw badRequest("Missing values in this file are found as it is read. List them with `missing`.");
  }
  return { parts: [part], metric: configure(part, options, { implied }) as Metric<unknown> };
}
