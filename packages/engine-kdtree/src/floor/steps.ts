import type { Floor } from "@primlink/core";
import { tabulateRising } from "@primlink/threads";

// What assembly/steps.ts reads.
const SOURCES = { 1: 0, 2: 1, [Infinity]: 2, terms: 3, row: 4, table: 5 };
const FOLDS = { set: 0, sum: 1, max: 2, min: 3 };
const [OCTAVES, ENTRIES_PER_OCTAVE] = [256, 64];

/** A floor as a list of steps. Each computes a row of values, divides it, scales it, and folds it into another row. */
export interface Steps {
  /** Five for each step: its source, a first and a count, its fold, and its row. */
  readonly codes: number[];
  /** Two for each step: its divisor and its factor. */
  readonly operands: number[];
  /** Four for each term on one axis: that axis, a divisor and a factor for its gap, and the most that it counts. */
  readonly terms: number[];
  readonly tables: Float64Array[];
  rows: number;
}

/** What is done with a value once it is computed. */
interface Destination {
  readonly divisor: number;
  readonly factor: number;
  readonly fold: keyof typeof FOLDS;
  readonly row: number;
}

/** Compiles a floor whose norms have a p of 1, 2 or Infinity. The steps round just as the floor does, but for tables. */
export function toSteps(whole: Floor): Steps {
  const steps: Steps = { codes: [], operands: [], terms: [], tables: [], rows: 1 };
  const into = (row: number): Destination => ({ divisor: 1, factor: 1, fold: "set", row });
  const add = (source: number, first: number, count: number, { divisor, factor, fold, row }: Destination) => {
    steps.codes.push(source, first, count, FOLDS[fold], row);
    steps.operands.push(divisor, factor);
    steps.rows = Math.max(steps.rows, row + 1);
  };
  const addTerm = (
    axis: number,
    divisor: number,
    factor: number,
    cap: number,
    { fold, row }: Destination,
  ) => {
    const index = steps.terms.push(2 ** 52 + axis, divisor, factor, cap) / 4 - 1;
    const [source, , , lastFold, lastRow] = steps.codes.slice(-5);
    const joinsLast = source === SOURCES.terms && lastRow === row && lastFold <= FOLDS.sum && fold === "sum";
    if (joinsLast) steps.codes[steps.codes.length - 3]++;
    else add(SOURCES.terms, index, 1, { ...into(row), fold });
  };

  const compile = (floor: Floor, to: Destination): void => {
    const isUnscaled = to.divisor === 1 && to.factor === 1;
    if (floor.op === "norm" && floor.count === 1) addTerm(floor.first, to.divisor, to.factor, Infinity, to);
    else if (floor.op === "norm")
      add(SOURCES[floor.count > 1 ? floor.p : Infinity], floor.first, floor.count, to);
    else if (floor.op === "differs") addTerm(floor.axis, 1, Infinity, to.factor * (1 / to.divisor), to);
    else if (floor.op === "scale" && isUnscaled) compile(floor.of, { ...to, factor: floor.factor });
    else if (floor.op === "divide" && to.divisor === 1) compile(floor.of, { ...to, divisor: floor.divisor });
    else if (floor.op === "rising") {
      compile(floor.of, into(to.row + 1));
      const table = tabulateRising(floor.apply, 2 ** (-OCTAVES / 2), OCTAVES, ENTRIES_PER_OCTAVE);
      add(SOURCES.table, (steps.tables.push(table) - 1) * table.length, table.length, to);
    } else if (floor.op === "scale" || floor.op === "divide") spill(floor, to);
    else if (floor.of.length === 0) add(SOURCES[1], 0, 0, to);
    else if (floor.of.length === 1) compile(floor.of[0], to);
    else if (!isUnscaled || to.fold !== "set") spill(floor, to);
    else
      for (const [index, part] of floor.of.entries())
        compile(part, { ...to, fold: index ? floor.op : "set" });
  };
  const spill = (floor: Floor, to: Destination) => {
    compile(floor, into(to.row + 1));
    add(SOURCES.row, 0, 0, to);
  };

  compile(whole, into(0));
  return steps;
}
