import type { Row } from "../grid/row.js";

/** So many rows and columns tell as much as all would. */
const [MOST_ROWS, MOST_COLUMNS] = [60, 200];

/** How far rows of whole numbers repeat each other. Zeros are left out, since sparse counts share those. */
export interface Agreement {
  /** The share of rows that have a near twin: another that is not the same, but agrees with it in 70% of the columns. */
  readonly twins: number;
  /** The chance that two cells differ. Scores and 0/1 tables have so few values that their rows agree by luck. */
  readonly variety: number;
}

/** Measures a sample's agreement in some columns. */
export function measureAgreement(sample: readonly Row[], columns: readonly number[]): Agreement {
  const step = Math.ceil(columns.length / MOST_COLUMNS);
  const spread = columns.filter((_, at) => at % step === 0);
  const rows = sample.slice(0, MOST_ROWS).map((row) => spread.map((column) => row.number(column) || 0));
  if (rows.some((row) => row.some((value) => value < -1 || !Number.isInteger(value))))
    return { twins: 0, variety: 0 };
  const isTwin = (a: readonly number[], b: readonly number[]) => {
    let [same, filled] = [0, 0];
    for (let at = 0; at < a.length; at++) {
      if (a[at] > 0 || b[at] > 0) filled++;
      if (a[at] > 0 && a[at] === b[at]) same++;
    }
    return same >= 0.7 * a.length && (same < filled || a.length > 20);
  };
  const twins = rows.filter((row) => rows.some((other) => other !== row && isTwin(row, other)));

  const counts = new Map<number, number>();
  const values = rows.flat().filter((value) => value > 0);
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const luck = [...counts.values()].reduce((sum, count) => sum + (count / values.length) ** 2, 0);
  return { twins: twins.length / rows.length, variety: counts.size > 10 ? 1 - luck : 0 };
}
