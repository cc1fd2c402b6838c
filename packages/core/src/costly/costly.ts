import { checkInteger, checkNames, type DescribeItem, PrimlinkError, show } from "../errors.js";
import type { Dissimilarity } from "../metric/dissimilarity.js";
import { toArray } from "../metric/items.js";
import type { Metric } from "../metric/metric.js";
import { bounder, measurer } from "./calls.js";
import type { Costly, CostlyPart } from "./claim.js";
import { Ledger } from "./ledger.js";
import { PairMap } from "./pair-map.js";
import { type Distances, requester } from "./request.js";

/** What the author of a costly metric knows of it. Only one of `distance` and `distances` is needed. */
export interface CostlyOptions<Item> {
  /** Once it knows that the distance is above `limit`, it may return anything that is. */
  readonly distance?: (a: Item, b: Item, limit: number) => number;
  /** Measures a batch of pairs, and may take its time. It is given the run's `signal`. */
  readonly distances?: Distances<Item>;
  /** A cheap number that the distance is never below. It is called on every pair. */
  readonly atLeast?: (a: Item, b: Item) => number;
  /** Whether d(a, c) ≤ d(a, b) + d(b, c) always holds. */
  readonly triangle?: boolean;
  /** The most pairs in a call of `distances`; 1,000 by default. */
  readonly batchSize?: number;
  /** The most calls of `distances` that are under way at once; 4 by default. */
  readonly concurrency?: number;
}

const TYPES = {
  distance: "function",
  distances: "function",
  atLeast: "function",
  precompute: "function",
  triangle: "boolean",
};

/** A costly metric on what `precompute` makes of each item, once. */
export function costly<Item, Made>(
  options: { readonly precompute: (item: Item) => Made } & CostlyOptions<Made>,
): Metric<Item>;
/** A metric whose calls are the cost of a run. An engine then measures only the pairs that its bounds leave open. */
export function costly<Item>(options: CostlyOptions<Item>): Metric<Item>;
export function costly<Item>(
  options: CostlyOptions<Item> & { readonly precompute?: (item: Item) => Item },
): Metric<Item> {
  checkOptions(options);
  const { precompute } = options;
  return {
    name: "costly",
    bind(items, describe) {
      const list = precompute ? Array.from(toArray(items), (item) => precompute(item)) : toArray(items);
      return bindCostly(options, list, describe);
    },
  };
}

function checkOptions<Item>(options: CostlyOptions<Item>): void {
  checkNames("BAD_OPTION", "costly", options ?? {}, [...Object.keys(TYPES), "batchSize", "concurrency"]);
  if (!options?.distance && !options?.distances) {
    throw new PrimlinkError(
      "BAD_OPTION",
      "costly takes { distance } or { distances }, and what bounds them.",
    );
  }
  for (const [name, type] of Object.entries(TYPES)) {
    const value = options[name as keyof typeof options];
    if (value === undefined || typeof value === type) continue;
    throw new PrimlinkError(
      "BAD_OPTION",
      `The option ${name} of costly must be a ${type}, not ${show(value)}.`,
    );
  }
  for (const name of ["batchSize", "concurrency"] as const)
    checkInteger("BAD_OPTION", name, options[name] ?? 1, 1);
}

function bindCostly<Item>(
  options: CostlyOptions<Item>,
  items: readonly Item[],
  describe: DescribeItem,
): Dissimilarity {
  const { distances, triangle = false, batchSize = 1000, concurrency = 4 } = options;
  const ledger = new Ledger(items.length);
  const measure = measurer(options.distance, items, describe);
  const request = distances && requester({ distances, batchSize, concurrency }, items, describe);
  const part: CostlyPart = {
    triangle,
    atLeast: options.atLeast && bounder(options.atLeast, items, describe),
    measure,
    request,
    record: (i, j, value, limit, mayRecur) => ledger.record(i, j, value, limit, mayRecur),
    recall: (i, j, limit) => ledger.recall(i, j, limit),
    countCalls: () => ledger.calls,
  };
  const distance = (i: number, j: number) => {
    let value = i === j ? 0 : ledger.recall(i, j, Infinity);
    if (value !== undefined) return value;
    value = measure(i, j, Infinity);
    ledger.keep(i, j, value, false);
    return value;
  };
  const prepare: Costly["prepare"] = async (from, to, waiting = {}) => {
    if (!request) return;
    const [tails, heads] = unknownPairs(from, to, ledger);
    const values = await request(tails, heads, waiting);
    for (const [at, value] of values.entries()) ledger.keep(tails[at], heads[at], value, true);
  };
  return {
    size: items.length,
    distance,
    costly: { distance, parts: [part], prepare },
    review: () => ledger.review(),
  };
}

/** Those of some pairs that are yet to be measured, each once. */
function unknownPairs(
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  ledger: Ledger,
): [Int32Array, Int32Array] {
  const listed = new PairMap();
  const wanted = Array.from(from, (_, at) => at).filter((at) => {
    const [i, j] = [from[at], to[at]];
    if (i === j || ledger.recall(i, j, Infinity) !== undefined || listed.get(i, j)) return false;
    listed.set(i, j, 1);
    return true;
  });
  return [Int32Array.from(wanted, (at) => from[at]), Int32Array.from(wanted, (at) => to[at])];
}
