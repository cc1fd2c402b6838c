import type { Costly, CostlyPart, Dissimilarity, RunContext } from "@primlink/core";
import { type Board, isInRow } from "./board.js";
import { type Bound, boundsOf } from "./bounds.js";
import type { Candidates } from "./candidates.js";
import type { Goal } from "./goals/goal.js";
import type { Crew } from "./jobs/crew.js";
import { MEASURE } from "./jobs/jobs.js";
import { untrueClaim } from "./untrue-claim.js";

/** Enough jobs that the threads end a round together. */
const JOBS_IN_ROUND = 64;
const LEAST_PAIRS_IN_JOB = 8;
const PROBES = 2;

/** Measures rounds of pairs, one costly part after another, and offers the goal those that matter. */
export class Measurer {
  /** Whether a later pass may list the same pairs. The last visits each once, and need not remember those it gave up. */
  mayRecur = true;
  readonly #claim: Costly;
  readonly #bounds: Bound[];

  constructor(
    private readonly dissimilarity: Dissimilarity,
    private readonly board: Board,
    private readonly goal: Goal,
    private readonly crew: Crew,
    private readonly context: RunContext,
    private readonly report: (note?: string) => Promise<void> | undefined,
  ) {
    this.#claim = dissimilarity.costly as Costly;
    this.#bounds = boundsOf(dissimilarity, board).parts;
  }

  /** Each pair is given up once it is known to reach its bar. With no bars, each is measured in full. */
  async measure(pairs: Candidates, bars?: Float64Array): Promise<void> {
    const { parts, formula } = this.#claim;
    const { from, to } = pairs;
    const ceiling = this.board.maxHeight ?? Infinity;
    const width = parts.length;
    // For each pair, the distances in the parts so far and the bounds of the rest. NaN is above its limit.
    const values = new Float64Array(from.length * width);
    let open = new Int32Array(from.length);
    for (let at = 0; at < open.length; at++) open[at] = at;
    for (let part = 1; part < width; part++) {
      for (const at of open) values[at * width + part] = this.#bounds[part](from[at], to[at], Infinity);
    }
    const wholeAt = (at: number) => formula?.valueAt(from[at], to[at], values, at * width) ?? values[at];

    for (let part = 0; part < width; part++) {
      const limitAt = (at: number) => {
        const limit = bars ? Math.min(bars[at], ceiling) : Infinity;
        return formula?.limitFor(part, limit, from[at], to[at], values, at * width) ?? limit;
      };
      await this.#measurePart(part, pairs, open, limitAt, values);
      const isLast = part === width - 1;
      let count = 0;
      for (let slot = 0; slot < open.length; slot++) {
        const at = open[slot];
        if (Number.isNaN(values[at * width + part])) continue;
        if (isLast || !bars || wholeAt(at) < bars[at]) open[count++] = at;
      }
      open = open.subarray(0, count);
    }
    for (const at of open)
      this.#offer(from[at], to[at], pairs.bounds[at], wholeAt(at), bars?.[at] ?? Infinity);
    await this.goal.update(from.length);
    await this.report();
  }

  async #measurePart(
    index: number,
    pairs: Candidates,
    open: Int32Array,
    limitAt: (at: number) => number,
    values: Float64Array,
  ): Promise<void> {
    const { parts } = this.#claim;
    const part = parts[index];
    const { from, to, limits } = this.board;
    const slots = new Int32Array(open.length);
    let count = 0;
    for (let slot = 0; slot < open.length; slot++) {
      const at = open[slot];
      const limit = part.request ? Infinity : limitAt(at);
      const known = part.recall(pairs.from[at], pairs.to[at], limit);
      if (known !== undefined) {
        values[at * parts.length + index] = known;
        continue;
      }
      from[count] = pairs.from[at];
      to[count] = pairs.to[at];
      limits[count] = limit;
      slots[count++] = at * parts.length + index;
    }
    let next = 0;
    for (const answers of await this.#call(part, index, count)) {
      for (let at = 0; at < answers.length; at++, next++) {
        part.record(from[next], to[next], answers[at], limits[next], this.mayRecur);
        values[slots[next]] = answers[at] > limits[next] ? NaN : answers[at];
      }
    }
  }

  async #call({ request }: CostlyPart, index: number, count: number): Promise<Float64Array[]> {
    const { from, to } = this.board;
    if (count === 0) return [];
    if (request)
      return [await request(from.slice(0, count), to.slice(0, count), { signal: this.context.signal })];
    const jobs = Math.min(Math.ceil(count / LEAST_PAIRS_IN_JOB), JOBS_IN_ROUND);
    return (await this.crew.run([MEASURE, index, count], jobs, (_, note) =>
      this.report(note),
    )) as Float64Array[];
  }

  #offer(i: number, j: number, bound: number, value: number, bar: number): void {
    if (value >= bar && bar < Infinity && value >= bound) return;
    // The formula is made for bounds. The metric's own function, which now finds every part at hand, checks each step.
    const distance = this.#claim.formula ? this.dissimilarity.distance(i, j) : value;
    if (distance < bound) throw untrueClaim(this.dissimilarity, this.board, i, j, this.context.describe);
    if (this.crew.probes.length < PROBES) this.crew.probes.push([i, j]);
    if (isInRow(this.board, i, j) || isInRow(this.board, j, i)) this.goal.offer(i, j, distance);
  }
}
