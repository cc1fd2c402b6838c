import { PrimlinkError } from "@primlink/core";
import { BUNDLED } from "./bundled.js";
import { isListed, type Kind, type LoadedPlugin, NOUNS, type Part, partsOf } from "./part.js";

/** The parts that one run can choose from. */
export class Catalog {
  /** With no plugins named no names can clash, so the bundled ones are imported only as a search reaches them. */
  static async open(specifiers: readonly string[] = []): Promise<Catalog> {
    if (specifiers.length === 0) return new Catalog(undefined);
    const { loadAll } = await import("./load.js");
    return new Catalog(await loadAll(specifiers, process.cwd()));
  }

  private constructor(private readonly loaded: readonly LoadedPlugin[] | undefined) {}

  /** Every part of one kind. */
  async all<K extends Kind>(kind: K): Promise<Part<K>[]> {
    const parts = [];
    for await (const part of this.search(kind)) parts.push(part);
    return parts;
  }

  /** The part with this name, or an error that lists the names. */
  async named<K extends Kind>(kind: K, name: string): Promise<Part<K>> {
    for await (const part of this.search(kind)) if (part.definition.name === name) return part;
    const names = (await this.all(kind)).filter(isListed).map(({ definition }) => definition.name);
    const { distance } = await import("fastest-levenshtein");
    const within = (edits: number) =>
      names.find((other) =>
        [other, other.replace(/.*:/, "")].some(
          (form) => distance(form.toLowerCase(), name.toLowerCase()) <= edits,
        ),
      );
    const meant = within(0) ?? within(Math.min(name.length / 3, 1)) ?? within(Math.min(name.length / 3, 2));
    // A family such as ml:… is too long to spell out.
    const choices = [...new Set(names.map((other) => other.replace(/:.+/, ":…")))].join(", ");
    const advice = meant
      ? `Did you mean ${meant}?`
      : `Choose from ${choices} (see "primlink plugins"), or add one with --plugin.`;
    // An address that was typed in place of a name may hold a password.
    const shown = JSON.stringify(name.replace(/(:\/\/|=).*/s, "$1…"));
    const message = `There is no ${NOUNS[kind]} named ${shown}. ${advice}`;
    throw new PrimlinkError("BAD_OPTION", message);
  }

  private async *search<K extends Kind>(kind: K): AsyncGenerator<Part<K>> {
    if (this.loaded) yield* this.loaded.flatMap((loaded) => partsOf(loaded, kind));
    else for (const load of BUNDLED[kind]) yield* partsOf({ plugin: (await load()).default }, kind);
  }
}
