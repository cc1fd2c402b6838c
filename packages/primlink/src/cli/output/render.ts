import type { About, CutOptions, Dendrogram } from "@primlink/core";
import type { Part } from "../../plugins/part.js";
import { configure, type Setting } from "../arguments/settings.js";
import { blame } from "../terminal/blame.js";

/** Options that the run gives to some formats, by name, unless the user sets them. */
export type Implied = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

/** All that an exporter is given. */
export interface Result {
  readonly tree: Dendrogram;
  readonly cuts: readonly CutOptions[];
  readonly about: About;
}

/** A result as the chunks of one format. */
export function* render(
  format: Part<"exporters">,
  { tree, cuts, about }: Result,
  settings: readonly Setting[] | undefined,
  implied: Implied,
): Generator<string> {
  const exporter = configure(format, settings, implied[format.definition.name]);
  try {
    for (const chunk of exporter.write(tree, cuts, about) as Iterable<string>) {
      if (typeof chunk !== "string") throw new TypeError(`It must yield strings, not a ${typeof chunk}.`);
      yield chunk;
    }
  } catch (error) {
    throw blame(error, format);
  }
}
