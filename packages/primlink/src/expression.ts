import compose from "@primlink/compose";
import type { Metric } from "@primlink/core";
import { type ExpressionOptions, formatExpression, parseExpression } from "@primlink/expression";
import { category } from "@primlink/metric-category";
import { cosine } from "@primlink/metric-cosine";
import { days } from "@primlink/metric-days";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import { haversine } from "@primlink/metric-haversine";
import { jaccard } from "@primlink/metric-jaccard";
import { levenshtein } from "@primlink/metric-levenshtein";
import { chebyshev, manhattan } from "@primlink/metric-minkowski";
import { ml } from "@primlink/metric-ml-distance";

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
  const plain = [
    euclidean,
    cosine,
    manhattan,
    chebyshev,
    haversine,
    hamming,
    jaccard,
    category,
    days,
    levenshtein,
  ];
  return { metrics: [...metrics, ...plain, ...compose.metrics, ...Object.values(ml)] };
}
