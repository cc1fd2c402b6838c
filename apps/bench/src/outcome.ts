/** What one run reports, as a line of JSON. */
export interface Outcome {
  readonly seconds: number;
  /** The greatest resident size of the whole process, its input and its runtime included. */
  readonly peakBytes?: number;
  /** Totals by name. Any two runs on one input must agree on those that both give. */
  readonly sums?: Readonly<Record<string, number>>;
  /** The engine that primlink used. */
  readonly engine?: string;
  /** The cost that each engine states, if it can take the job. */
  readonly estimates?: Readonly<Record<string, number | undefined>>;
  readonly medianHeight?: number;
  /** The pairs that a costly metric measured, and the batches that they came in. */
  readonly calls?: number;
  readonly batches?: number;
  /** The length of the text that was written or read. */
  readonly bytes?: number;
  /** The type of the table that was generated. */
  readonly type?: string;
}

/** Far above the rounding of a sum of ten million heights. */
const TOLERANCE = 1e-10;

/** A line for each total that differs from the first of its name. */
export function findDisagreements(runs: readonly (readonly [name: string, outcome: Outcome])[]): string[] {
  const firsts = new Map<string, { name: string; value: number }>();
  const lines = new Set<string>();
  for (const [name, { sums = {} }] of runs) {
    for (const [sum, value] of Object.entries(sums)) {
      const first = firsts.get(sum) ?? { name, value };
      firsts.set(sum, first);
      // JSON turns NaN and Infinity into null, which must not pass for 0.
      if (Number.isFinite(value) && Math.abs(value - first.value) <= TOLERANCE * Math.abs(first.value))
        continue;
      lines.add(`the sum of ${sum} is ${first.value} by ${first.name}, but ${value} by ${name}`);
    }
  }
  return [...lines];
}
