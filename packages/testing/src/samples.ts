import type { Matrix, NumericArray } from "@primlink/core";
import { seededRandom } from "./random.js";
import type { Kind } from "./sample-metric.js";

/** Seeded items for an engine to cluster. */
export interface Sample {
  readonly name: string;
  readonly items: Matrix;
}

/** A way to fill a matrix, and the widths to try it at. */
interface Pattern {
  readonly name: string;
  readonly widths: readonly number[];
  readonly array?: new (length: number) => NumericArray;
  readonly value: (random: () => number, row: number, column: number) => number;
}

const below = (limit: number, random: () => number) => Math.floor(limit * random());
const centred = (random: () => number) => random() - 0.5;

const COORDINATES: readonly Pattern[] = [
  { name: "a lattice", widths: [3, 1, 2, 20], value: (random) => below(7, random) - 3 },
  { name: "uniform noise", widths: [2, 5, 33], value: centred },
  { name: "single precision", widths: [3, 16], array: Float32Array, value: centred },
  { name: "identical rows", widths: [2, 17], value: () => 1.5 },
  { name: "one-hot rows", widths: [40], value: (_, row, column) => +(row % 40 === column) },
  { name: "a chain of squares", widths: [1, 9], value: (_, row) => row * row },
  { name: "values near 1e200", widths: [2, 12], value: (random) => 1e200 * centred(random) },
  { name: "values near 1e-200", widths: [2, 12], value: (random) => 1e-200 * centred(random) },
  { name: "small offsets from 1e9", widths: [2, 64], value: (random) => 1e9 + below(9, random) / 1024 },
  { name: "a far outlier", widths: [2, 24], value: (random, row) => (row === 1 ? 1e12 : 1) * random() },
  {
    name: "tight, distant groups",
    widths: [3, 24],
    value: (random, row) => 1e6 * (row % 3) + 1e-4 * random(),
  },
  {
    name: "columns of unlike scale",
    widths: [7],
    value: (random, _, column) => 1e3 ** (column - 3) * random(),
  },
  {
    name: "rows of unlike scale",
    widths: [2, 10],
    value: (random, row) => 1e100 ** ((row % 5) - 2) * random(),
  },
];

/** Rows that mostly share their family's value, as related genomes do. */
const family = (random: () => number, row: number, limit: number) =>
  random() < 0.9 ? 1 + (row % 4) : below(limit, random);

const CODES: readonly Pattern[] = [
  { name: "three codes", widths: [17, 1, 4], array: Uint8Array, value: (random) => below(3, random) },
  {
    name: "families",
    widths: [16, 300],
    array: Uint8Array,
    value: (random, row) => family(random, row, 256),
  },
  { name: "identical rows", widths: [5], array: Uint8Array, value: () => 7 },
  {
    name: "mostly zeros",
    widths: [33],
    array: Uint8Array,
    value: (random) => below(4, random) * +(random() < 0.3),
  },
  {
    name: "codes alike in their low byte",
    widths: [9, 40],
    array: Uint16Array,
    value: (random) => below(4, random) << 14,
  },
  {
    name: "codes alike in their low half",
    widths: [5, 21],
    array: Uint32Array,
    value: (random) => below(4, random) * 2 ** 30,
  },
  {
    name: "the largest codes",
    widths: [12],
    array: Uint32Array,
    value: (random) => 2 ** 32 - 1 - below(3, random),
  },
];

const WORDS: readonly Pattern[] = [
  {
    name: "random bits",
    widths: [2, 1, 5, 33],
    array: Uint32Array,
    value: (random) => below(2 ** 32, random),
  },
  { name: "one bit a word", widths: [1, 3], array: Uint32Array, value: (random) => 2 ** below(32, random) },
  { name: "families", widths: [8], array: Uint32Array, value: (random, row) => family(random, row, 2 ** 32) },
  {
    name: "all bits or none",
    widths: [4, 70],
    array: Uint32Array,
    value: (_, row) => (row % 2) * (2 ** 32 - 1),
  },
];

const PATTERNS: Record<Kind, readonly Pattern[]> = {
  opaque: COORDINATES,
  points: COORDINATES,
  codes: CODES,
  codesWithMissing: CODES,
  bits: WORDS,
  sets: WORDS,
  manhattan: COORDINATES,
  exactFloor: COORDINATES,
  floor: COORDINATES,
  graph: COORDINATES,
};

/** Small enough for the textbook algorithm, and on both sides of the sizes that leaves and tiles tend to have. */
const SIZES = [131, 33, 64];

/** Every pattern at every width, and the fewest items that there can be. */
export function smallSamples(kind: Kind): Sample[] {
  const patterns = PATTERNS[kind];
  const [first] = patterns;
  return [
    ...[1, 2, 3, 260].map((rows) => draw(first, rows, first.widths[0])),
    ...patterns.flatMap((pattern) =>
      pattern.widths.map((columns, index) => draw(pattern, SIZES[index % SIZES.length], columns)),
    ),
  ];
}

/** The first pattern, which is full of ties, at each of its widths. */
export function largeSamples(kind: Kind, rows: number): Sample[] {
  const [first] = PATTERNS[kind];
  return first.widths.map((columns) => draw(first, rows, columns));
}

function draw({ name, array = Float64Array, value }: Pattern, rows: number, columns: number): Sample {
  const random = seededRandom(1000 * rows + columns);
  const data = new array(rows * columns);
  for (let at = 0; at < data.length; at++) data[at] = value(random, Math.floor(at / columns), at % columns);
  for (let row = 7; row < rows; row += 7) {
    const original = below(row, random);
    data.copyWithin(row * columns, original * columns, (original + 1) * columns);
  }
  return { name: `${name} (${rows} × ${columns})`, items: { data, rows, columns } };
}
