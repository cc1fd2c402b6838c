import type { Plugin } from "@primlink/core";
import { badRequest } from "../remarks.js";
import type { Request } from "../request.js";
import { checkPlugin } from "./check.js";
import { configure } from "./options.js";
import {
  isListed,
  KINDS,
  type Kind,
  type LoadedPlugin,
  NOUNS,
  type Part,
  type Product,
  partsOf,
} from "./part.js";
import { settleNames } from "./settle-names.js";

/** The plugins that a product comes with, by kind. A search imports them in order, so the cheap ones come first. */
export interface Bundle
  extends Partial<
    Record<Kind, readonly (() => Promise<{ readonly default: Plugin | readonly Plugin[] }>)[]>
  > {
  /** The version that reports name. */
  readonly version?: string;
  /** What to say of a name that is no metric here but is one elsewhere, by that name in lower case. */
  readonly otherNames?: Readonly<Record<string, string>>;
}

/** The parts that one run can choose from. */
export class Catalog {
  /** With no plugins of the user's no names can clash, so the bundled ones are imported only as a search reaches them. */
  static async open(bundle: Bundle, plugins: Request["plugins"] = []): Promise<Catalog> {
    if (!Array.isArray(plugins)) throw badRequest("`plugins` must be a list of plugins.");
    if (plugins.length === 0) return new Catalog(bundle);
    const bundled = await importAll(bundle);
    const own = plugins.flatMap((plugin, index): LoadedPlugin[] => {
      const specifier = plugin?.specifier ?? plugin?.name ?? `at index ${index}`;
      checkPlugin(plugin, specifier);
      const isRepeated = [...bundled, ...plugins.slice(0, index)].some((other) => isSame(other, plugin));
      return isRepeated ? [] : [{ plugin, specifier }];
    });
    return new Catalog(bundle, settleNames([...bundled.map((plugin) => ({ plugin })), ...own]));
  }

  private constructor(
    readonly bundle: Bundle,
    private readonly loaded?: readonly LoadedPlugin[],
  ) {}

  /** The bundled plugins and then the user's. No two of their parts share a name. */
  async plugins(): Promise<Plugin[]> {
    return this.loaded?.map(({ plugin }) => plugin) ?? importAll(this.bundle);
  }

  /** Every part of one kind. */
  async all<K extends Kind>(kind: K): Promise<Part<K>[]> {
    const parts = [];
    for await (const part of this.search(kind)) parts.push(part);
    return parts;
  }

  /** The parts of one kind that a user may ask for by name. */
  async listed<K extends Kind>(kind: K): Promise<Part<K>[]> {
    return (await this.all(kind)).filter(isListed);
  }

  /** The part with this name, or an error that lists the names. */
  async named<K extends Kind>(kind: K, name: string): Promise<Part<K>> {
    for await (const part of this.search(kind)) if (part.definition.name === name) return part;
    const names = (await this.listed(kind)).map(({ definition }) => definition.name);
    const { adviseName } = await import("./advise-name.js");
    // An address that was typed in place of a name may hold a password.
    const shown = JSON.stringify(String(name).replace(/(:\/\/|=).*/s, "$1…"));
    const known = new Map(Object.entries((kind === "metrics" && this.bundle.otherNames) || {}));
    const advice = known.get(String(name).toLowerCase()) ?? adviseName(String(name), names);
    throw badRequest(`There is no ${NOUNS[kind]} named ${shown}. ${advice}`);
  }

  /** What a part defines, with those of a request's options that are for it. */
  make<K extends Kind>(part: Part<K>, options?: Request["options"]): Product<K> {
    return configure(part, options);
  }

  private async *search<K extends Kind>(kind: K): AsyncGenerator<Part<K>> {
    if (this.loaded) return yield* this.loaded.flatMap((loaded) => partsOf(loaded, kind));
    for (const load of this.bundle[kind] ?? []) {
      yield* [(await load()).default].flat().flatMap((plugin) => partsOf({ plugin }, kind));
    }
  }
}

async function importAll(bundle: Bundle): Promise<Plugin[]> {
  const modules = await Promise.all(KINDS.flatMap((kind) => bundle[kind] ?? []).map((load) => load()));
  return [...new Set(modules.flatMap((module) => module.default))];
}

function isSame(a: Plugin, b: Plugin): boolean {
  return KINDS.every((kind) => a[kind] === b[kind]);
}
