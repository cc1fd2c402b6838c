import {
  checkDistance,
  type DescribeItem,
  type Dissimilarity,
  type Items,
  isPrimlinkError,
  type Metric,
  PrimlinkError,
  withSameDistance,
} from "@primlink/core";

type Distance = Dissimilarity["distance"];

/** A distance taken apart: it is `measure`, unchecked, times the factor and then over the divisor. */
export interface Term {
  readonly measure: Distance;
  readonly factor: number;
  readonly divisor: number;
}

/** The distances that need no further check, since they are valid or throw an error that names a part. */
const terms = new WeakMap<Distance, Term>();
/** Those errors. */
const named = new WeakSet<object>();

/** Says that a distance needs no further check, and how it can be taken apart. */
export function trusted(distance: Distance, term?: Term): Distance {
  terms.set(distance, term ?? termOf(distance));
  return distance;
}

export function termOf(distance: Distance): Term {
  return terms.get(distance) ?? { measure: distance, factor: 1, divisor: 1 };
}

/**
 * Binds one part of a composition. Its errors name it, and its distances are checked, since another part could
 * hide that one is negative.
 */
export function bindPart<Item>(
  { name, bind }: Pick<Metric<Item>, "name" | "bind">,
  items: Items<Item>,
  describe: DescribeItem,
  learnt?: unknown,
): Dissimilarity {
  try {
    return checked(name, bind(items, describe, learnt), describe);
  } catch (error) {
    throw inPart(name, error);
  }
}

export function checked(name: string, dissimilarity: Dissimilarity, describe: DescribeItem): Dissimilarity {
  const { distance } = dissimilarity;
  if (terms.has(distance)) return dissimilarity;
  const measure: Distance = (i, j) => {
    try {
      const value = distance(i, j);
      return typeof value === "number" && value >= 0 ? value : checkDistance(value, i, j, describe);
    } catch (error) {
      throw inPart(name, error, [Math.min(i, j), Math.max(i, j)], describe);
    }
  };
  return withSameDistance(dissimilarity, trusted(measure, termOf(distance)));
}

/** An error as a part's, which was at work on some items. */
export function inPart(name: string, error: unknown, items: number[] = [], describe?: DescribeItem): unknown {
  if (named.has(error as object)) return error;
  const details = {
    cause: error,
    items: isPrimlinkError(error) && error.items.length > 0 ? error.items : items,
  };
  const where = describe ? ` on ${items.map((item) => describe(item)).join(" and ")}` : "";
  const blamed = isPrimlinkError(error)
    ? new PrimlinkError(error.code, `In ${name}: ${error.message}`, details)
    : new PrimlinkError(
        "METRIC_FAILED",
        `${name} failed${where}: ${(error as Error)?.message ?? error}`,
        details,
      );
  named.add(blamed);
  return blamed;
}
