import { checkDistance, type DescribeItem, PrimlinkError, show } from "../errors.js";
import type { CostlyPart, Waiting } from "./claim.js";

/** Measures a batch of pairs, in their order. */
export type Distances<Item> = (
  pairs: [Item, Item][],
  options: Waiting,
) => PromiseLike<ArrayLike<number>> | ArrayLike<number>;

interface Service<Item> {
  readonly distances: Distances<Item>;
  readonly batchSize: number;
  readonly concurrency: number;
}

/** Sends any number of pairs to a service, some batches at a time. A failure or an abort stops further batches. */
export function requester<Item>(
  { distances, batchSize, concurrency }: Service<Item>,
  items: readonly Item[],
  describe: DescribeItem,
): NonNullable<CostlyPart["request"]> {
  const send = async (from: Int32Array, to: Int32Array, signal: AbortSignal | undefined) => {
    const pairs = Array.from(from, (i, at): [Item, Item] => [
      items[Math.min(i, to[at])],
      items[Math.max(i, to[at])],
    ]);
    let answers: ArrayLike<number>;
    try {
      answers = await distances(pairs, { signal });
    } catch (cause) {
      signal?.throwIfAborted();
      throw badBatch(
        "METRIC_FAILED",
        `failed: ${(cause as Error)?.message ?? cause}`,
        from,
        to,
        describe,
        cause,
      );
    }
    if (answers?.length !== from.length) {
      const given = typeof answers?.length === "number" ? `a list of ${answers.length}` : show(answers);
      throw badBatch("BAD_DISTANCE", `gave ${given}. It must give one for each pair.`, from, to, describe);
    }
    return Array.from(from, (i, at) => checkDistance(answers[at], i, to[at], describe));
  };

  return async (from, to, { signal }) => {
    const values = new Float64Array(from.length);
    let next = 0;
    const sendInTurn = async () => {
      while (next < from.length) {
        signal?.throwIfAborted();
        const start = next;
        next += batchSize;
        values.set(await send(from.subarray(start, next), to.subarray(start, next), signal), start);
      }
    };
    const lanes = Array.from({ length: Math.min(concurrency, from.length) }, sendInTurn);
    await unlessAborted(Promise.all(lanes), signal).finally(() => (next = Infinity));
    return values;
  };
}

/** A service may never answer, and need not heed the signal. */
function unlessAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

const PAIRS_NAMED = 3;

function badBatch(
  code: string,
  fault: string,
  from: Int32Array,
  to: Int32Array,
  describe: DescribeItem,
  cause?: unknown,
): PrimlinkError {
  const named = Array.from(from.subarray(0, PAIRS_NAMED), (i, at) =>
    [i, to[at]]
      .sort((a, b) => a - b)
      .map((item) => describe(item))
      .join(" with "),
  );
  const more = from.length > PAIRS_NAMED ? `; and ${from.length - PAIRS_NAMED} more` : "";
  const message = `On a batch of ${from.length} (${named.join("; ")}${more}), the metric's distances ${fault}`;
  return new PrimlinkError(code, message, { items: [...new Set([...from, ...to])], cause });
}
