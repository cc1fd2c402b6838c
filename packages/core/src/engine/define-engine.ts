import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { Engine } from "./engine.js";

/** Defines an engine. */
export function defineEngine<const Specs extends OptionSpecs = Record<never, never>>(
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
      heeds: engine.heeds,
      neighbours: engine.neighbours?.bind(engine),
    };
  });
}
