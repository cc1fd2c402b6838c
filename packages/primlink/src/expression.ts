import type { Metric } from "@primlink/core";
import { type ExpressionOptions, formatExpression, parseExpression } from "@primlink/expression";
import METRICS from "./bundled/metrics.js";
import { OTHER_NAMES } from "./bundled/other-names.js";
import RARE from "./bundled/rare-metrics.js";
import USUAL from "./bundled/usual-metrics.js";

/** Metrics of your own, made with `defineMetric`, that an expression may name. They win a clash of names. */
type OwnMetrics = Partial<Pick<ExpressionOptions, "metrics">>;

/** The metric that a text such as `"haversine(lat, lon) / 10 + category(kind)"` spells. It is never run as code. */
export function expression(text: string, own: OwnMetrics = {}): Metric<unknown> {
  return parseExpression(text, withBundled(own)).toMetric();
}

/** A metric as the text of an expression, or undefined if it has a part that none can name, such as a function. */
export function toExpression({ recipe }: Metric<never>, own: OwnMetrics = {}): string | undefined {
  return recipe && formatExpression(recipe, withBundled(own));
}

function withBundled({ metrics = [] }: OwnMetrics): ExpressionOptions {
  return {
    otherNames: OTHER_NAMES,
    metrics: [...metrics, ...[...USUAL, ...METRICS, ...RARE].flatMap((plugin) => plugin.metrics ?? [])],
  };
}
