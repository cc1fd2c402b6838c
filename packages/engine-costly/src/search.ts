import type { Costly, Problem, RunContext } from "@primlink/core";
import { barMaker } from "./bars.js";
import { type Board, MOST_IN_ROUND } from "./board.js";
import { type Bound, boundsOf } from "./bounds.js";
import { CandidateList, type Candidates, concatenate, leastFirst } from "./candidates.js";
import type { Goal } from "./goals/goal.js";
import { Crew } from "./jobs/crew.js";
import { BAND, type Key, NEAREST, type Task } from "./jobs/jobs.js";
import { Measurer } from "./measurer.js";
import { Pivots } from "./pivots.js";
import { Sample } from "./sample.js";

/** For the rough tree, each item is offered this many of least bound, beyond the neighbours that the goal needs. */
const SPARE_NEAREST = 5;
/** The pivots that find those, where there is no other bound. */
const FIRST_PIVOTS = 8;
/** Pivots are added until this many in a row have not paid for themselves. */
const PIVOTS_ON_TRIAL = 4;
/** About what share of the pairs that a rough tree leaves open are measured. The rest close as the tree improves. */
const SHARE_MEASURED = 1 / 4;
/** The candidates that are held at once: this many at first, and then as many as there have been calls. */
const BAND_SIZES = { least: 2 ** 21, most: 2 ** 23 };
const PAIRS_IN_SCAN_JOB = 2 ** 15;
const PROBES = 8;

/** Measures every pair that matters to a goal: first for a rough tree, and then least bound first. */
export async function search(problem: Problem, board: Board, goal: Goal, context: RunContext): Promise<void> {
  await goal.update(Infinity);
  if (board.pairs === 0) return;
  const crew = new Crew(problem, board, context.threads);
  try {
    await new Search(problem, board, goal, crew, context).run();
  } finally {
    crew.dismiss();
  }
}

class Search {
  readonly #claim: Costly;
  readonly #bound: Bound;
  readonly #barOf: (i: number, j: number) => number;
  readonly #measurer: Measurer;
  readonly #pivots: Pivots;
  readonly #sample: Sample;
  #fraction = 0;

  constructor(
    { dissimilarity }: Problem,
    private readonly board: Board,
    private readonly goal: Goal,
    private readonly crew: Crew,
    private readonly context: RunContext,
  ) {
    const barAt = barMaker(board);
    this.#claim = dissimilarity.costly as Costly;
    this.#bound = boundsOf(dissimilarity, board).whole;
    this.#barOf = (i, j) => barAt(i, j, goal.joinHeight(i, j));
    this.#measurer = new Measurer(dissimilarity, board, goal, crew, context, (note) => this.#report(note));
    this.#pivots = new Pivots(this.#claim, board, this.#bound, this.#measurer);
    this.#sample = new Sample(board);
  }

  async run(): Promise<void> {
    await this.#probe();
    const needsPivots = this.#claim.parts.some(({ triangle, atLeast }) => triangle && !atLeast);
    while (needsPivots && this.#pivots.hasRoom && this.#pivots.count < FIRST_PIVOTS)
      await this.#pivots.add(this.#pivots.farthest);
    await this.#settle([NEAREST, this.goal.wanted + SPARE_NEAREST], 0.25);
    await this.#addPivotsThatPay();
    this.#measurer.mayRecur = false;
    for (let after: Key = [-1, 0]; after[0] < Infinity; ) {
      await this.#narrowSample(after);
      const count = Math.min(Math.max(BAND_SIZES.least, this.#calls), BAND_SIZES.most);
      const last = this.#sample.findKey(count);
      await this.#settle([BAND, ...after, ...last], Math.min(count / this.#sample.open, 1));
      after = last;
    }
  }

  get #calls(): number {
    return this.#claim.parts.reduce((calls, part) => calls + part.countCalls(), 0);
  }

  #report(note?: string): Promise<void> | undefined {
    return this.context.checkpoint(this.#fraction, note, this.#calls);
  }

  /** Measures a few pairs whatever their bounds. One that is far too high would otherwise never be found out. */
  async #probe(): Promise<void> {
    const { from, to } = this.#sample.pairs;
    const pairs = new CandidateList();
    for (const item of new Set(from.subarray(0, PROBES))) {
      const other = to[from.indexOf(item)];
      pairs.push(item, other, this.#bound(item, other, Infinity));
    }
    await this.#measurer.measure(pairs.finish());
  }

  async #addPivotsThatPay(): Promise<void> {
    const { size } = this.board;
    for (const open: number[] = []; this.#pivots.hasRoom; ) {
      await this.#narrowSample();
      open.push(this.#sample.open);
      const spared = (open.at(-1 - PIVOTS_ON_TRIAL) ?? Infinity) - this.#sample.open;
      if (SHARE_MEASURED * Math.min(spared, this.#sample.open) < PIVOTS_ON_TRIAL * size) return;
      await this.#pivots.add(this.#sample.findBusiest(size));
    }
  }

  #narrowSample([low, row]: Key = [-1, 0]): Promise<void> {
    const judge = (i: number, j: number) => {
      const bar = this.#barOf(i, j);
      const bound = this.#bound(i, j, bar);
      const isPast = bound < low || (bound === low && i <= row) || this.#pivots.has(i) || this.#pivots.has(j);
      return bound < bar && !isPast ? bound : undefined;
    };
    return this.#sample.narrow(judge, () => this.#report());
  }

  /** Lists some candidates and measures those that still matter when their turn comes. That is a share of the work left. */
  async #settle(task: Task, share: number): Promise<void> {
    const [start, span] = [this.#fraction, (1 - this.#fraction) * share];
    const { size, pairs } = this.board;
    const lists = await this.crew.run(
      task,
      Math.min(Math.ceil(pairs / PAIRS_IN_SCAN_JOB), size),
      (done, note) => {
        this.#fraction = start + (span * done) / 3;
        return this.#report(note);
      },
    );
    const candidates = concatenate(lists.splice(0) as Candidates[]);
    const order = leastFirst(candidates);
    for (let next = 0; next < order.length; ) {
      next = await this.#measureRound(candidates, order, next);
      this.#fraction = start + span * (1 / 3 + ((2 / 3) * next) / order.length);
    }
  }

  /**
   * A round's pairs are measured together, so none can spare another. Its size depends on no clock and no thread, and
   * is small beside the calls so far. It gives the index at which the next begins.
   */
  async #measureRound({ from, to, bounds }: Candidates, order: Int32Array, first: number): Promise<number> {
    const room = Math.min(Math.max(16, this.board.rows >> 2, this.#calls >>> 4), MOST_IN_ROUND);
    const round = new CandidateList(room);
    const bars = new Float64Array(room);
    let next = first;
    for (; next < order.length && round.count < room; next++) {
      const at = order[next];
      const bar = this.#barOf(from[at], to[at]);
      if (bounds[at] >= bar) continue;
      bars[round.count] = bar;
      round.push(from[at], to[at], bounds[at]);
    }
    await this.#measurer.measure(round.finish(), bars);
    return next;
  }
}
