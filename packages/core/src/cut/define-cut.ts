import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import { PrimlinkError } from "../errors.js";
import type { Cut, Division } from "./cut.js";

/** The options that a cut shares with `CutOptions`. The command line fills them from its flags of the same names. */
const SHARED = ["k", "height", "minSize"];

/** Defines a cut. Its `divide` may number the clusters in any way, and is called once per tree. */
export function defineCut<
  const Specs extends OptionSpecs = Record<never, never>,
  Result extends Division = Division,
>(
  definition: Definition<Specs> & {
    readonly create: (options: ResolvedOptions<Specs>) => Pick<
      Cut,
      "minSamples" | "wholeTree" | "complete"
    > & {
      readonly divide: (tree: Dendrogram) => Result;
    };
  },
): Factory<Cut & { readonly divide: (tree: Dendrogram) => Result }, Definition, GivenOptions<Specs>> {
  const { name, options: specs } = definition;
  return factory(definition, (options: ResolvedOptions<Specs>) => {
    const made = definition.create(options);
    const { complete } = made;
    const divisions = new WeakMap<Dendrogram, Result>();
    const entries = Object.entries(options);
    const shared = entries.filter(([key]) => SHARED.includes(key));
    // Defaults stay out of the title, so that it lasts when the cut gains an option.
    const chosen = entries.filter(
      ([key, value]) => !SHARED.includes(key) && `${value}` !== `${specs?.[key].default}`,
    );
    return {
      ...Object.fromEntries(shared),
      name,
      options: Object.fromEntries([...shared, ...chosen]),
      minSamples: made.minSamples,
      ...(made.wholeTree === false && { wholeTree: false }),
      ...(complete && {
        complete: async (tree, nearest) => numbered(await complete(tree, nearest), tree.size, name),
      }),
      divide(tree) {
        const division = divisions.get(tree) ?? numbered(made.divide(tree), tree.size, name);
        divisions.set(tree, division);
        return division;
      },
    };
  });
}

/** A division with its clusters numbered from 0 by first appearance. One that already is stays as it is. */
function numbered<Result extends Division>(division: Result, size: number, name: string): Result {
  const given = division?.clusters;
  let isWhole = given?.length === size;
  let isInOrder = given instanceof Int32Array;
  for (let item = 0, count = 0; isWhole && item < size; item++) {
    isWhole = Number.isInteger(given[item]) && given[item] >= -1;
    isInOrder &&= given[item] < count || given[item] === count++;
  }
  if (!isWhole) {
    const message = `The ${name} cut must return { clusters }: a whole number for each of the ${size} items, or -1 for noise.`;
    throw new PrimlinkError("BAD_CUT", message);
  }
  if (isInOrder) return division;
  const numbers = new Map([[-1, -1]]);
  const renumber = (clusters: Int32Array) =>
    new Int32Array(clusters.length).map((_, item) => {
      const cluster = clusters[item];
      if (!numbers.has(cluster)) numbers.set(cluster, numbers.size - 1);
      return numbers.get(cluster) as number;
    });
  const { admit } = division;
  const admitRenumbered = (nearest: Int32Array, distances: Float64Array) => {
    const admitted = admit?.(nearest, distances) as Division;
    return { ...admitted, clusters: renumber(admitted.clusters) };
  };
  return { ...division, clusters: renumber(given), admit: admit && admitRenumbered };
}
