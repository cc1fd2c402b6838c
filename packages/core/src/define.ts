import type { DistanceFunction, Engine, Exporter, Metric, MetricLike } from "./contracts.js";
import type { CutOptions } from "./cut.js";
import type { Dendrogram } from "./dendrogram.js";
import { toMetric } from "./metric.js";
import { type GivenOptions, type OptionSpecs, type ResolvedOptions, resolveOptions } from "./options.js";

type NoOptions = Record<never, never>;

/** What every metric, engine and exporter says of itself. */
export interface Definition<Specs extends OptionSpecs = OptionSpecs> {
  /** The name that it goes by on the command line. */
  readonly name: string;
  /** One line, for `primlink plugins`. */
  readonly description: string;
  readonly options?: Specs;
}

/** What a metric says of itself. */
export interface MetricDefinition<Specs extends OptionSpecs = OptionSpecs> extends Definition<Specs> {
  /**
   * The items that a file should be read into: rows of numbers (the default), rows of values that are only
   * compared, [latitude, longitude] pairs, a string per line, or an object per row.
   */
  readonly takes?: "vectors" | "tokens" | "places" | "strings" | "records";
  /** `import.meta.url` of a module that exports this metric. Worker threads can then import it and share the work. */
  readonly module?: string;
}

/** What an exporter says of itself. */
export interface ExporterDefinition<Specs extends OptionSpecs = OptionSpecs> extends Definition<Specs> {
  /** File endings that choose it, such as ".svg". */
  readonly extensions?: readonly string[];
}

/** Makes a metric, engine or exporter from options, and carries its definition. */
export interface Factory<
  Product,
  About extends Definition = Definition,
  Options = Readonly<Record<string, never>>,
> {
  (options?: Options): Product;
  readonly definition: About;
}

/** Defines a metric. `create` returns a function of two items, or a `bind` that can precompute and declare geometry. */
export function defineMetric<Item, const Specs extends OptionSpecs = NoOptions>(
  definition: MetricDefinition<Specs> & {
    readonly create: (options: ResolvedOptions<Specs>) => Pick<Metric<Item>, "bind"> | DistanceFunction<Item>;
  },
): Factory<Metric<Item>, MetricDefinition, GivenOptions<Specs>> {
  const { name, module } = definition;
  return factory(definition, (options: ResolvedOptions<Specs>) => {
    const metric = toMetric(definition.create(options) as MetricLike<Item>);
    return {
      name,
      bind: (items, describe) => metric.bind(items, describe),
      recipe: { name, options, module },
    };
  });
}

/** Defines an engine. */
export function defineEngine<const Specs extends OptionSpecs = NoOptions>(
  definition: Definition<Specs> & {
    readonly create: (options: ResolvedOptions<Specs>) => Omit<Engine, "name">;
  },
): Factory<Engine, Definition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => {
    const engine = definition.create(options);
    return {
      name: definition.name,
      cost: (problem) => engine.cost(problem),
      run: (problem, context) => engine.run(problem, context),
    };
  });
}

/** Defines an exporter. `write` yields chunks of text. */
export function defineExporter<const Specs extends OptionSpecs = NoOptions>(
  definition: ExporterDefinition<Specs> & {
    readonly write: (
      tree: Dendrogram,
      options: ResolvedOptions<Specs>,
      cuts: readonly CutOptions[],
    ) => Iterable<string>;
  },
): Factory<Exporter, ExporterDefinition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => ({
    name: definition.name,
    write: (tree, cuts = []) => inChunks(definition.write(tree, options, cuts)),
  }));
}

function factory<Product, Specs extends OptionSpecs, About extends Definition<Specs>>(
  definition: About,
  make: (options: ResolvedOptions<Specs>) => Product,
): Factory<Product, About, GivenOptions<Specs>> {
  const create = (given: GivenOptions<Specs> = {}) =>
    make(resolveOptions(definition.name, definition.options, given));
  return Object.assign(create, { definition });
}

/** Joins small pieces, so that an exporter can yield a word at a time and a file still gets few, large writes. */
function* inChunks(pieces: Iterable<string>): Generator<string, void, undefined> {
  let chunk: string[] = [];
  let length = 0;
  for (const piece of pieces) {
    chunk.push(piece);
    length += piece.length;
    if (length < 1 << 16) continue;
    yield chunk.join("");
    chunk = [];
    length = 0;
  }
  if (length > 0) yield chunk.join("");
}
