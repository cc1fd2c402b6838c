import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { CutOptions } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import type { About, Exporter, Needs } from "./exporter.js";

/** What an exporter says of itself. */
export interface ExporterDefinition<Specs extends OptionSpecs = OptionSpecs> extends Definition<Specs> {
  /** File endings that choose it, such as ".svg". */
  readonly extensions?: readonly string[];
}

/** Defines an exporter. `write` yields chunks of text. */
export function defineExporter<const Specs extends OptionSpecs = Record<never, never>>(
  definition: ExporterDefinition<Specs> & {
    readonly write: (
      tree: Dendrogram,
      options: ResolvedOptions<Specs>,
      cuts: readonly CutOptions[],
      about: About,
    ) => Iterable<string>;
    readonly needs?: (options: ResolvedOptions<Specs>) => Needs;
  },
): Factory<Exporter, ExporterDefinition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => ({
    name: definition.name,
    write: (tree, cuts = [], about = {}) => inChunks(definition.write(tree, options, cuts, about)),
    needs: definition.needs?.(options),
  }));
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
