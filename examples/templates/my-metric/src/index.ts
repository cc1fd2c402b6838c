import { defineMetric, definePlugin, type Items, toMatrix, type Vector } from "primlink";

export const myMetric = defineMetric({
  name: "my-metric",
  description: "The sum of the gaps between two rows, each counted up to a cap",
  // What a file is read into: "vectors", "tokens", "places", "strings" or "records".
  takes: "vectors",
  // Lets worker threads import this file, and share the pairs.
  module: import.meta.url,
  options: {
    cap: { type: "number", default: 10, description: "The most that one column can add" },
  },
  create: ({ cap }) => ({
    // This runs once, so check and precompute here. With nothing to prepare, `create` can return (a, b) => number.
    bind(items: Items<Vector>, describe) {
      const { data, rows, columns } = toMatrix(items, describe);
      const distance = (i: number, j: number) => {
        let sum = 0;
        for (let column = 0; column < columns; column++) {
          sum += Math.min(Math.abs(data[i * columns + column] - data[j * columns + column]), cap);
        }
        return sum;
      };
      return { size: rows, distance };
    },
  }),
});

export default definePlugin({ name: "primlink-plugin-my-metric", metrics: [myMetric] });
