import { assign, cluster, expression, gower } from "primlink";
import { expect, test } from "vitest";

test.each([1, 1000])(
  "under Gower, a gap in a constant column counts in full, in units of %d",
  async (unit) => {
    const items = [0, 1, 4].map((x) => ({ x, dose: 5 * unit }));
    const arrivals = [5, 5.5, 90].map((dose) => ({ x: 0, dose: dose * unit }));
    const tree = await cluster(items, { metric: gower() });
    expect(tree.recipe.options.ranges).toEqual([4, 0]);
    for (const metric of [gower(), expression("gower(x, dose, ranges=[4, 0])")])
      expect([...(await assign(arrivals, { tree, items, metric })).distances]).toEqual([0, 0.5, 0.5]);
  },
);
