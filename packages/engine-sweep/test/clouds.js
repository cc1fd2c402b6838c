import { seededRandom } from "@primlink/testing";

/** A matrix whose cells come from `value(row, column, noise)`, with seeded noise from −0.5 to 0.5. */
export function cloud(rows, columns, value, seed = 1) {
  const random = seededRandom(seed);
  const noise = () => random() - 0.5;
  const data = Float64Array.from({ length: rows * columns }, (_, at) =>
    value(Math.floor(at / columns), at % columns, noise),
  );
  return { data, rows, columns };
}

/** A fixed, scattered centre for each cluster. */
export const centre = (cluster, column) => Math.sin(1 + 12.9898 * cluster * (column + 1) + column);

/** Each strains another part of the filter. */
export const CLOUDS = {
  noise: (_, __, noise) => noise(),
  "decimals, whose distances tie but for rounding": (_, __, noise) => Math.round(6 * noise()) / 10,
  "two tight clusters": (row, column, noise) => centre(row % 2, column) + 1e-7 * noise(),
  "forty tight clusters": (row, column, noise) => centre(row % 40, column) + 1e-5 * noise(),
  "tight clusters within tight clusters": (row, column, noise) =>
    centre(row % 3, column) + 1e-5 * centre(row % 12, column) + 1e-10 * noise(),
  "a tight cluster amid noise": (row, column, noise) =>
    row % 3 ? noise() : 0.1 * centre(1, column) + 1e-8 * noise(),
  "far outliers": (row, _, noise) => (row % 50 ? 1 : 10 ** (row / 50)) * noise(),
  "columns of unlike scale": (_, column, noise) => 100 ** -column * noise(),
  "a sorted line": (row, column) => row * (1 + column / 7),
  "mostly copies": (row, column, noise) => (row % 5 ? centre(row % 7, column) : noise()),
  "rows near 1e300 and 1e-300": (row, _, noise) => (row % 2 ? 1e300 : 1e-300) * noise(),
  "distances that overflow": (_, __, noise) => Number.MAX_VALUE * (2 * noise()),
  subnormals: (_, __, noise) => 1e-320 * noise(),
};

/** Topics of unlike sizes, with strays, and on a grid so that many pairs tie. */
export const topics = (spread) => (row, column, noise) => {
  const value = row % 97 ? centre(Math.clz32(row % 61) + (row % 3), column) + spread * noise() : 4 * noise();
  return Math.round(16 * value) / 16;
};
