import type { Costly, Dissimilarity } from "@primlink/core";

/** The distances among some items, by their places in the list. A costly metric keeps its bounds and what it has measured. */
export function among({ distance: between, costly }: Dissimilarity, items: Int32Array): Dissimilarity {
  const onItems =
    <Rest extends unknown[], Result>(ofPair: (i: number, j: number, ...rest: Rest) => Result) =>
    (i: number, j: number, ...rest: Rest) =>
      ofPair(items[i], items[j], ...rest);
  const distance = onItems(between);
  if (costly?.distance !== between) return { size: items.length, distance };

  const onLists =
    <Rest extends unknown[], Result>(ofPairs: (from: Int32Array, to: Int32Array, ...rest: Rest) => Result) =>
    (from: ArrayLike<number>, to: ArrayLike<number>, ...rest: Rest) =>
      ofPairs(
        Int32Array.from(from, (i) => items[i]),
        Int32Array.from(to, (j) => items[j]),
        ...rest,
      );
  const parts = costly.parts.map((part) => ({
    ...part,
    atLeast: part.atLeast && onItems(part.atLeast),
    measure: onItems(part.measure),
    request: part.request && onLists(part.request),
    record: onItems(part.record),
    recall: onItems(part.recall),
  }));
  const whole = costly.formula;
  const formula: Costly["formula"] = whole && {
    valueAt: onItems(whole.valueAt),
    limitFor: (part, limit, i, j, ...rest) => whole.limitFor(part, limit, items[i], items[j], ...rest),
  };
  return {
    size: items.length,
    distance,
    costly: { distance, parts, formula, prepare: onLists(costly.prepare) },
  };
}
