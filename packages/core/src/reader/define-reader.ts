import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { Container } from "./container.js";
import type { Interpretation } from "./interpretation.js";

/** One half of reading a file: from bytes to rows, or from rows to items. `--input` takes its name. */
export type Reader = { readonly name: string } & (Container | Interpretation);

/** Defines a reader. `create` returns a container (`recognizes`, `open`) or an interpretation (`weigh`, `read`). */
/* @__NO_SIDE_EFFECTS__ */
export function defineReader<const Specs extends OptionSpecs = Record<never, never>>(
  definition: Definition<Specs> & {
    readonly create: (options: ResolvedOptions<Specs>) => Container | Interpretation;
  },
): Factory<Reader, Definition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => ({
    ...definition.create(options),
    name: definition.name,
  }));
}
