// Turns a floor into the program that assembly/floors runs in 32-bit floats. Those have a narrow range, so every
// value has a unit, which only the compiler knows, and in which it is about 1.
import { type Floor, floorAt } from "@primlink/core";
import { tabulateRising } from "@primlink/threads";
import { median, type Sample } from "../sample.js";

/** The kinds of instruction. The first five are leaves: see assembly/floors/leaves.ts. */
const SUM = 0;
const PRODUCTS = 1;
const SQUARES = 2;
const WIDEST = 3;
const DIFFERS = 4;
const RISING = 5;
const COMBINATIONS = { sum: 6, max: 7, min: 8 };

/** Products are faster than squares, but lose near pairs to cancellation, which is common only in few dimensions. */
const FEWEST_PRODUCTS = 32;
/** Keeps a step below its true value, though it rounds three times by 2^−24. */
const DOWN = 1 - 2 ** -21;
/** A part that outweighs another by more than this counts for only so much, which leaves the other its digits. */
const MOST_FACTOR = 2 ** 30;
/** A table has an entry for 0, and one for each value of a float's leading 19 bits from 2^−24 to 2^16. */
const [OCTAVES, OCTAVES_BELOW_1, ENTRIES_PER_OCTAVE] = [40, 24, 1024];
const BEFORE_TABLE = (127 - OCTAVES_BELOW_1) * ENTRIES_PER_OCTAVE - 1;

export class FloorProgram {
  /**
   * Four numbers each. A leaf has its kind, its first word, its number of axes and the first of them. RISING has
   * where its table starts, its length, and the leading bits of its first entry.
   */
  readonly instructions: number[] = [];
  /** Two numbers each: a leaf's gain, or the factors of the two values that are combined. */
  readonly operands: number[] = [];
  readonly tables: Float32Array[] = [];
  /** For each `differs`, its word and the floor of a pair that differs there. The highest comes first. */
  readonly barriers: { word: number; height: number }[] = [];
  /** That of the result. */
  readonly unit: number;
  rowWords = 0;
  stackDepth = 0;

  constructor(
    private readonly floor: Floor,
    private readonly sample: Sample,
  ) {
    this.unit = this.compile(floor, 0);
    this.barriers.sort((a, b) => b.height - a.height);
  }

  /** Adds the steps that leave a floor at some depth of the stack, and returns its unit. */
  private compile(floor: Floor, depth: number): number {
    this.stackDepth = Math.max(this.stackDepth, depth + 1);
    switch (floor.op) {
      case "norm":
        return this.norm(floor, depth);
      case "differs": {
        const gaps = this.sample.centre.map((_, axis) => (axis === floor.axis ? Number.MIN_VALUE : 0));
        this.barriers.push({ word: this.rowWords, height: floorAt(this.floor, gaps) });
        this.leaf(DIFFERS, floor.axis, 1);
        return 1;
      }
      case "scale":
        return inRange(this.compile(floor.of, depth) * floor.factor);
      case "divide":
        return inRange(this.compile(floor.of, depth) / floor.divisor);
      case "rising":
        return this.tabulate(floor.apply, this.compile(floor.of, depth));
      default: {
        const [first = { op: "norm", first: 0, count: 0, p: 1 } as const, ...others] = floor.of;
        let unit = this.compile(first, depth);
        for (const part of others) {
          const next = this.compile(part, depth + 1);
          const common = commonUnit(unit, next);
          this.add(
            [COMBINATIONS[floor.op], 0, 0, 0],
            [unit, next].map((own) => own && Math.min(DOWN * (own / common), MOST_FACTOR)),
          );
          unit = common;
        }
        return unit;
      }
    }
  }

  private norm(norm: Floor & { op: "norm" }, depth: number): number {
    const { first, count, p } = norm;
    if (p <= 1 || count <= 1) return this.leaf(SUM, first, count);
    if (p === 2) return this.leaf(count < FEWEST_PRODUCTS ? SQUARES : PRODUCTS, first, count);
    if (p === Infinity) return this.leaf(WIDEST, first, count);
    // A p-norm is at least any higher norm, and by Hölder's inequality at least a share of any lower one.
    const [lower, higher] = p < 2 ? [1, 2] : [2, Infinity];
    const share: Floor = { op: "scale", factor: count ** (1 / p - 1 / lower), of: { ...norm, p: lower } };
    return this.compile({ op: "max", of: [share, { ...norm, p: higher }] }, depth);
  }

  private leaf(kind: number, first: number, count: number): number {
    const { points, centre } = this.sample;
    const widestOffset = (point: Float64Array) =>
      point
        .subarray(first, first + count)
        .reduce((most, value, at) => Math.max(most, Math.abs(value - centre[first + at]) || 0), 0);
    const spread = median(Float64Array.from(points, widestOffset).filter((offset) => offset > 0)) ?? 1;
    const unit = 2 ** Math.max(-900, Math.min(Math.round(Math.log2(spread)), 1000));
    this.add([kind, this.rowWords, count, first], [1 / unit, 0]);
    this.rowWords += count + 1;
    return unit;
  }

  /** Each entry is the function a little below the least value that leads there. The first is that at 0. */
  private tabulate(apply: (value: number) => number, unit: number): number {
    const values = tabulateRising(apply, DOWN * unit * 2 ** -OCTAVES_BELOW_1, OCTAVES, ENTRIES_PER_OCTAVE);
    const { length } = values;
    const ownUnit = inRange(values[1 + OCTAVES_BELOW_1 * ENTRIES_PER_OCTAVE] || values[length - 1]);
    this.add([RISING, this.tables.length * length, length, BEFORE_TABLE], [0, 0]);
    // A float below 2^−100 could have been rounded up by more than DOWN allows.
    const inUnit = (value: number) =>
      value > 2 ** -100 * ownUnit ? Math.min((DOWN * value) / ownUnit, 2 ** 60) : 0;
    this.tables.push(Float32Array.from(values.map(inUnit)));
    return ownUnit;
  }

  private add(instruction: number[], operands: number[]): void {
    this.instructions.push(...instruction);
    this.operands.push(...operands);
  }
}

/** To lower a unit only lowers the floor. */
function inRange(unit: number): number {
  return unit < 2 ** -1000 ? 0 : Math.min(unit, Number.MAX_VALUE);
}

/** A part whose unit has overflowed puts some pairs at Infinity. In that unit, all the rest would round to 0. */
function commonUnit(a: number, b: number): number {
  const [lesser, greater] = a < b ? [a, b] : [b, a];
  return greater === Number.MAX_VALUE && lesser > 0 ? lesser : greater;
}
