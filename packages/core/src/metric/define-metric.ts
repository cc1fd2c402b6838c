import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { DescribeItem } from "../errors.js";
import type { Dissimilarity } from "./dissimilarity.js";
import type { Items, Vector } from "./items.js";
import { type DistanceFunction, type Metric, type MetricLike, toMetric } from "./metric.js";

/** What a metric says of itself. */
export interface MetricDefinition<Specs extends OptionSpecs = OptionSpecs> extends Definition<Specs> {
  /**
   * The items that a file should be read into: rows of numbers (the default), rows of values that are only
   * compared, [latitude, longitude] pairs, a string per line, or an object per row.
   */
  readonly takes?: Metric<never>["takes"];
  /** Whether a long alignment may come as an array of `Variant`s. */
  readonly compact?: boolean;
  /** How an expression reads the one column that it is given, if not as `takes` says: as dates, or by its own type. */
  readonly column?: "date" | "cell";
  /** Whether a metric of strings also takes an array of them as one text, so that an expression can name several columns. */
  readonly joinsColumns?: boolean;
  /** `import.meta.url` of a module that exports this metric. Worker threads can then import it and share the work. */
  readonly module?: string;
}

/** Makes a metric from options, and from the metrics that it is composed of, if any. */
export interface MetricFactory<Item, Options> extends Factory<Metric<Item>, MetricDefinition, Options> {
  (options?: Options, parts?: readonly Metric<never>[]): Metric<Item>;
}

/** A definition whose `create` gives a function of two items, or something that binds them. */
type Creating<Item, Specs extends OptionSpecs, Binder> = MetricDefinition<Specs> & {
  readonly create: (
    options: ResolvedOptions<Specs>,
    parts: readonly Metric<never>[],
  ) => Binder | DistanceFunction<Item>;
};

/** Only rows of numbers come as a matrix. Where `bind` does not say what its items are, `takes` does. */
interface BinderOf<Item, Takes> extends Pick<Metric<Item>, "call"> {
  readonly bind: (
    items: Takes extends "strings"
      ? readonly (unknown extends Item ? string : Item)[]
      : Takes extends "records"
        ? readonly Item[]
        : Items<unknown extends Item ? Vector : Item>,
    describe: DescribeItem,
    learnt?: unknown,
  ) => Dissimilarity;
}

/** Defines a metric. `create` returns a function of two items, or a `bind` that can precompute and declare geometry. */
export function defineMetric<
  Item,
  const Specs extends OptionSpecs = Record<never, never>,
  Takes extends "vectors" | "places" | "strings" | "records" = never,
>(
  definition: { readonly takes: Takes } & Creating<Item, Specs, BinderOf<Item, Takes>>,
): MetricFactory<Item, GivenOptions<Specs>>;
/** Defines a metric, whose `bind` names the type of its items: `bind(items: Items<Word>)`. */
export function defineMetric<Item, const Specs extends OptionSpecs = Record<never, never>>(
  definition: Creating<Item, Specs, Pick<Metric<Item>, "bind" | "call">>,
): MetricFactory<Item, GivenOptions<Specs>>;
export function defineMetric<Item, Specs extends OptionSpecs>(
  definition: Creating<Item, Specs, unknown>,
): MetricFactory<Item, GivenOptions<Specs>> {
  const { name, module, takes } = definition;
  return factory(definition, (options: ResolvedOptions<Specs>, parts: readonly Metric<never>[] = []) => {
    const metric = toMetric(definition.create(options, parts) as MetricLike<Item>);
    const recipes = parts.flatMap((part) => part.recipe ?? []);
    const recipe = { name, options, module, ...(parts.length > 0 && { parts: recipes }) };
    return {
      name,
      takes,
      bind: (items, describe, learnt) => metric.bind(items, describe, learnt),
      recipe: recipes.length === parts.length ? recipe : undefined,
    };
  });
}
