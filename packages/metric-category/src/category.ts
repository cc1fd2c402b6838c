import {
  type DescribeItem,
  type Dissimilarity,
  defineMetric,
  type Items,
  isMatrix,
  PrimlinkError,
} from "@primlink/core";

/** A value that is only compared for equality. `null`, `undefined`, `NaN` and `""` are missing. */
export type Category = string | number | bigint | boolean | Date | null | undefined;

/** 0 between equal values, and otherwise 1. */
export const category = defineMetric({
  name: "category",
  description: "0 between equal values, and otherwise 1",
  takes: "strings",
  column: "cell",
  module: import.meta.url,
  options: {
    ifMissing: {
      type: "string",
      choices: ["own", "near", "far", "error"],
      default: "own",
      description: "Missing values are a category of their own, at 0 from all, at 1 from all, or an error",
    },
  },
  create: ({ ifMissing }) => ({
    bind(items: Items<Category>, describe) {
      const codes = encode(isMatrix(items) && items.columns === 1 ? items.data : items, describe);
      const missing = codes.indexOf(MISSING);
      if (missing >= 0 && ifMissing === "error") {
        const message = `The category of ${describe(missing)} is missing. Give it one, or set the option ifMissing to own, near or far.`;
        throw new PrimlinkError("BAD_VALUE", message, { items: [missing] });
      }
      // No category has a code above the number of items.
      if (ifMissing === "far") return bindCodes(codes.map((code, item) => code || codes.length + 1 + item));
      return bindCodes(codes, missing >= 0 && ifMissing === "near");
    },
  }),
});

const MISSING = 0;

/** Numbers the categories from 1. */
function encode(values: ArrayLike<Category> | Items<Category>, describe: DescribeItem): Uint32Array {
  if (!("length" in values)) throw notPlain(0, describe);
  const codes = new Uint32Array(values.length);
  const codeOf = new Map<Category, number>();
  for (let item = 0; item < values.length; item++) {
    const given = values[item];
    const value = given instanceof Date ? given.getTime() : given;
    if (value === undefined || value === null || value === "" || Number.isNaN(value)) continue;
    if (typeof value === "object" || typeof value === "function") throw notPlain(item, describe);
    const code = codeOf.get(value);
    codes[item] = code ?? codeOf.size + 1;
    if (code === undefined) codeOf.set(value, codes[item]);
  }
  return codes;
}

function notPlain(item: number, describe: DescribeItem): PrimlinkError {
  const message = `A category is one text, number, boolean or date, but ${describe(item)} is a list or an object. To compare lists, use hamming or jaccard.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [item] });
}

function bindCodes(codes: Uint32Array, zeroIsMissing = false): Dissimilarity {
  return {
    size: codes.length,
    distance: zeroIsMissing
      ? (i, j) => +(codes[i] !== codes[j] && codes[i] !== MISSING && codes[j] !== MISSING)
      : (i, j) => +(codes[i] !== codes[j]),
    geometry: {
      kind: "floor",
      dimensions: 1,
      writePoint(item, target, offset) {
        target[offset] = zeroIsMissing && codes[item] === MISSING ? NaN : codes[item];
      },
      floor: { op: "differs", axis: 0 },
      isExact: true,
    },
  };
}
