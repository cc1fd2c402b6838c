import {
  checkDistance,
  cluster,
  type Dissimilarity,
  type Items,
  importRecipe,
  isPrimlinkError,
  type Matrix,
  type Metric,
  type MetricLike,
  modulesOf,
  type Recipe,
  toArray,
  toMetric,
} from "@primlink/core";
import { assertSingleLinkage } from "./agglomerate.js";
import { type Check, describe, fail, isClose, toChecks } from "./check.js";
import { assertCostsHold } from "./costs-hold.js";
import { assertGeometryAgrees } from "./geometry-agrees.js";
import { pairs } from "./pairs.js";
import { shuffledIndices } from "./random.js";
import { watch } from "./unchanged.js";

/** The checks that every metric must pass, on items that you choose: a few dozen, duplicates and odd ones among them. */
export function metricSuite<Item>(given: MetricLike<Item>, items: Items<NoInfer<Item>>): Check[] {
  const metric = toMetric(given);
  const list = toArray(items);
  if (list.length < 3) fail("A metric cannot be checked on fewer than 3 items.");
  // Watched from the start, since a check that ran earlier may already have made the change.
  const assertUnchanged = watch(items, "the items");
  const bind = (some = items) => measured(metric.bind(some, describe));
  const matrix = asMatrix(list);
  const { recipe } = metric;

  return toChecks(`the ${metric.name} metric`, {
    async "gives a number from 0 to Infinity for every pair"() {
      const { size, distance } = await bind();
      if (size !== list.length) fail(`It bound ${list.length} items to a size of ${size}.`);
      for (const [i, j] of pairs(size)) checkDistance(distance(i, j), i, j, describe);
    },
    async "is symmetric"() {
      const { distance } = await bind();
      assertSameDistances(await bind(), (i, j) => distance(j, i), "the other way round", 1e-12);
    },
    async "gives the same distances every time"() {
      const dissimilarity = await bind();
      const first = new Map(
        [...pairs(list.length)].reverse().map(([i, j]) => [`${i} ${j}`, dissimilarity.distance(i, j)]),
      );
      assertSameDistances(
        dissimilarity,
        (i, j) => first.get(`${i} ${j}`) as number,
        "when asked in another order",
      );
      assertSameDistances(dissimilarity, (await bind()).distance, "when bound again");
    },
    async "does not depend on the order of the items"() {
      const order = shuffledIndices(list.length);
      const { distance } = await bind(order.map((item) => list[item]));
      assertSameDistances(
        await bind(),
        (i, j) => distance(order.indexOf(i), order.indexOf(j)),
        "once shuffled",
        1e-9,
      );
    },
    "declares no geometry that disagrees with its distances": async () => assertGeometryAgrees(await bind()),
    "claims no bound, triangle or limit that its distances belie": async () => assertCostsHold(await bind()),
    async "clusters the items, and a single one"() {
      const bound = await bind();
      // Core's own engine cannot wait for an asynchronous metric.
      assertSingleLinkage(await (bound.costly ? cluster(bound) : cluster(list, { metric })), bound);
      await cluster(list.slice(0, 1), { metric });
    },
    async "leaves the items unchanged"() {
      await cluster(await bind());
      assertUnchanged();
    },
    ...(matrix && {
      "takes a matrix as it takes rows": async () =>
        assertSameDistances(await bind(), (await bind(matrix)).distance, "in a matrix", 1e-12),
    }),
    ...(recipe &&
      modulesOf(recipe) && {
        async "can be made again from its module"() {
          const remade = await remake((await bind()).recipe ?? recipe);
          const { distance } = await measured(remade.bind(structuredClone(items) as Items<never>, describe));
          assertSameDistances(await bind(), distance, "as a worker thread would see them");
        },
      }),
  });
}

/** An asynchronous metric can give its distances only once they have been awaited. */
async function measured(dissimilarity: Dissimilarity): Promise<Dissimilarity> {
  const { size, costly } = dissimilarity;
  const all = costly ? [...pairs(size)] : [];
  await costly?.prepare(
    all.map(([i]) => i),
    all.map(([, j]) => j),
  );
  return dissimilarity;
}

function assertSameDistances(
  { size, distance }: Dissimilarity,
  other: Dissimilarity["distance"],
  circumstance: string,
  tolerance = 0,
): void {
  for (const [i, j] of pairs(size)) {
    const [expected, found] = [distance(i, j), other(i, j)];
    if (!isClose(expected, found, tolerance)) {
      fail(`Items ${i} and ${j} are at distance ${expected}, but at ${found} ${circumstance}.`);
    }
  }
}

/** The items as the command line would pass them, if they are plain arrays of numbers of one length. */
function asMatrix(list: readonly unknown[]): Matrix | undefined {
  const columns = (list[0] as unknown[] | undefined)?.length ?? 0;
  const isRow = (row: unknown): row is number[] =>
    Array.isArray(row) && row.length === columns && row.every((value) => typeof value === "number");
  return list.every(isRow) ? { data: Float64Array.from(list.flat()), rows: list.length, columns } : undefined;
}

async function remake(recipe: Recipe): Promise<Metric<never>> {
  return importRecipe(structuredClone(recipe)).catch((error) => {
    if (isPrimlinkError(error)) fail(error.message, error);
    const modules = modulesOf(recipe)?.join(" and ");
    fail(`A worker thread could not import ${modules}. If it needs compiling, test the built module.`, error);
  });
}
