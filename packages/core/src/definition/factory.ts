import { type GivenOptions, type OptionSpecs, type ResolvedOptions, resolveOptions } from "./options.js";

/** What every part of a plugin says of itself. */
export interface Definition<Specs extends OptionSpecs = OptionSpecs> {
  /** The name that it goes by on the command line. */
  readonly name: string;
  /** What a menu calls it, if not by its name with a capital. */
  readonly title?: string;
  /** One line, for `primlink plugins`. */
  readonly description: string;
  readonly options?: Specs;
}

/** Makes a metric, an engine or any other part from options, and carries its definition. */
export interface Factory<
  Product,
  About extends Definition = Definition,
  Options = Readonly<Record<string, never>>,
> {
  (options?: Options): Product;
  readonly definition: About;
}

/** A factory that checks the options against a definition, and fills in their defaults, before `make` gets them. */
export function factory<
  Product,
  Specs extends OptionSpecs,
  About extends Definition<Specs>,
  Rest extends unknown[],
>(
  definition: About,
  make: (options: ResolvedOptions<Specs>, ...rest: Rest) => Product,
): Factory<Product, About, GivenOptions<Specs>> {
  const create = (given: GivenOptions<Specs> = {}, ...rest: unknown[]) =>
    make(resolveOptions(definition.name, definition.options, given), ...(rest as Rest));
  return Object.assign(create, { definition });
}
