import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { Engine } from "./engine.js";
import { checkClaimsOnTree, prunesByHeight, withTrueClaims } from "./try-claims.js";

/** Defines an engine. */
export function defineEngine<const Specs extends OptionSpecs = Record<never, never>>(
  definition: Definition<Specs> & {
    readonly create: (options: ResolvedOptions<Specs>) => Omit<Engine, "name">;
  },
): Factory<Engine, Definition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => {
    const engine = definition.create(options);
    const { neighbours } = engine;
    return {
      name: definition.name,
      heeds: engine.heeds,
      cost: (problem) => engine.cost(withTrueClaims(problem)),
      run(problem, context) {
        const posed = withTrueClaims(problem);
        const tree = engine.run(posed, context);
        if (!prunesByHeight(posed)) return tree;
        return Promise.resolve(tree).then((found) => {
          checkClaimsOnTree(posed, found);
          return found;
        });
      },
      neighbours:
        neighbours && ((problem, ...rest) => neighbours.call(engine, withTrueClaims(problem), ...rest)),
    };
  });
}
