import { type Definition, type Factory, factory } from "../definition/factory.js";
import type { GivenOptions, OptionSpecs, ResolvedOptions } from "../definition/options.js";
import type { CutOptions } from "../dendrogram/cut.js";
import type { Dendrogram } from "../dendrogram/dendrogram.js";
import type { About, Chunks, Exporter, Needs } from "./exporter.js";

/** What an exporter says of itself. */
export interface ExporterDefinition<Specs extends OptionSpecs = OptionSpecs> extends Definition<Specs> {
  /** File endings that choose it, such as ".svg". */
  readonly extensions?: readonly string[];
}

type Joined<Pieces extends Chunks> =
  Pieces extends Iterable<string> ? Iterable<string> : AsyncIterable<string | Uint8Array>;

/** Defines an exporter. `write` yields pieces of text; or, if it is asynchronous, whole chunks of text or bytes. */
export function defineExporter<
  const Specs extends OptionSpecs = Record<never, never>,
  Pieces extends Chunks = Iterable<string>,
>(
  definition: ExporterDefinition<Specs> & {
    readonly write: (
      tree: Dendrogram,
      options: ResolvedOptions<Specs>,
      cuts: readonly CutOptions[],
      about: About,
    ) => Pieces;
    readonly needs?: (options: ResolvedOptions<Specs>) => Needs;
  },
): Factory<Exporter<Joined<Pieces>>, ExporterDefinition, GivenOptions<Specs>> {
  return factory(definition, (options: ResolvedOptions<Specs>) => ({
    name: definition.name,
    write(tree, cuts = [], about = {}) {
      const pieces: Chunks = definition.write(tree, options, cuts, about);
      return (
        Symbol.asyncIterator in Object(pieces) ? pieces : inChunks(pieces as Iterable<string>)
      ) as Joined<Pieces>;
    },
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
