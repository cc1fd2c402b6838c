import { type DescribeItem, type Matrix, PrimlinkError, toArray } from "@primlink/core";

/** Wide enough for shares that were stored in single precision. */
const SUM_TOLERANCE = 1e-6;

const sum = (row: Float64Array) => row.reduce((total, value) => total + value, 0);

function negative(row: Float64Array): string | undefined {
  const column = row.findIndex((value) => value < 0);
  return column < 0
    ? undefined
    : `has ${row[column]} at index ${column}. Shift the values or use another metric`;
}

function notSummingToOne(row: Float64Array): string | undefined {
  if (Math.abs(sum(row) - 1) <= SUM_TOLERANCE) return undefined;
  return `sums to ${sum(row)}. Set the option normalize to divide each row by its sum`;
}

const ADVICE = "Remove the row or use another metric";

/** The rows on which a function means something, and what is wrong with any other row. */
const DOMAINS = {
  real: { needs: "numbers", fault: () => undefined },
  nonNegative: { needs: "values of at least 0", fault: negative },
  distributions: { needs: "shares that sum to 1", fault: (row) => negative(row) ?? notSummingToOne(row) },
  nonZero: {
    needs: "a direction",
    fault: (row) => (row.some(Boolean) ? undefined : `is all zeros. ${ADVICE}`),
  },
  varying: {
    needs: "values that vary",
    fault: (row) => (row.some((value) => value !== row[0]) ? undefined : `is constant. ${ADVICE}`),
  },
} satisfies Record<string, { needs: string; fault: (row: Float64Array) => string | undefined }>;

export type DomainName = keyof typeof DOMAINS;

/** Copies of the rows, all within a domain, or an error that names the first row that is not. */
export function admit(
  matrix: Matrix,
  { name, domain, normalize }: { name: string; domain: DomainName; normalize: boolean | undefined },
  describe: DescribeItem,
): readonly Float64Array[] {
  const rows = toArray<Float64Array>({ ...matrix, data: new Float64Array(matrix.data) });
  const demand = (index: number, { needs, fault }: (typeof DOMAINS)[DomainName]) => {
    const found = fault(rows[index]);
    if (found === undefined) return;
    throw new PrimlinkError("BAD_VALUE", `${name} needs ${needs}, but ${describe(index)} ${found}.`, {
      items: [index],
    });
  };
  for (const [index, row] of rows.entries()) {
    demand(index, DOMAINS[normalize ? "nonNegative" : domain]);
    if (!normalize && domain !== "distributions") continue;
    demand(index, { ...DOMAINS.nonZero, needs: "a sum to divide by" });
    // Dividing by a power of two does not round, and leaves room for any sum.
    if (sum(row) === Infinity) row.set(row.map((value) => value / 2 ** 32));
    const total = sum(row);
    for (let column = 0; column < row.length; column++) row[column] /= total;
  }
  return rows;
}
