import { checkDistance, defineEngine, definePlugin } from "primlink";

export const myEngine = defineEngine({
  name: "my-engine",
  description: "Prim's algorithm in its plainest form",
  create: () => ({
    // About how many seconds one thread needs; the cheapest engine runs. Infinity is "only when named", and
    // undefined declines. A fast engine looks at `dissimilarity.geometry` here.
    cost: () => Infinity,
    // Gives the n − 1 edges of a minimum spanning tree, in any order.
    async run({ dissimilarity: { size, distance } }, { checkpoint, describe }) {
      const [from, to] = [new Int32Array(size - 1), new Int32Array(size - 1)];
      // For each item outside the tree: how near the tree is, and at which item.
      const [gaps, anchors] = [new Float64Array(size).fill(Infinity), new Int32Array(size)];
      const outside = Array.from({ length: size - 1 }, (_, index) => index + 1);
      for (let edge = 0, newest = 0; edge < size - 1; edge++) {
        let nearest = 0;
        for (const [slot, item] of outside.entries()) {
          const gap = checkDistance(distance(newest, item), newest, item, describe);
          if (gap < gaps[item]) [gaps[item], anchors[item]] = [gap, newest];
          if (gaps[item] < gaps[outside[nearest]]) nearest = slot;
        }
        [newest] = outside.splice(nearest, 1);
        [from[edge], to[edge]] = [anchors[newest], newest];
        // Reports progress, and throws once the run is cancelled.
        await checkpoint(edge / size);
      }
      return { from, to };
    },
  }),
});

export default definePlugin({ name: "primlink-plugin-my-engine", engines: [myEngine] });
