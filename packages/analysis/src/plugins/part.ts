import type { Plugin } from "@primlink/core";

/** The lists in a plugin, and what a user calls one entry of each. */
export const NOUNS = {
  metrics: "metric",
  engines: "engine",
  cuts: "cut",
  exporters: "format",
  readers: "reader",
} as const;

/** One of a plugin's lists. */
export type Kind = keyof typeof NOUNS;

/** All of them, in the order that users see them. */
export const KINDS = Object.keys(NOUNS) as Kind[];

type FactoryOf<K extends Kind> = NonNullable<Plugin[K]>[number];

/** What a part makes: a metric, an engine and so on. */
export type Product<K extends Kind> = ReturnType<FactoryOf<K>>;

/** A plugin, and how the user asked for it. */
export interface LoadedPlugin {
  readonly plugin: Plugin;
  /** The name or the path that the user gave; absent for a plugin that comes with primlink. */
  readonly specifier?: string;
}

/** One entry of a plugin's lists. */
export interface Part<K extends Kind = Kind> extends LoadedPlugin {
  readonly kind: K;
  readonly definition: FactoryOf<K>["definition"];
  readonly create: FactoryOf<K>;
}

/** A plugin's parts of one kind. */
export function partsOf<K extends Kind>(loaded: LoadedPlugin, kind: K): Part<K>[] {
  const factories: readonly FactoryOf<K>[] = loaded.plugin[kind] ?? [];
  return factories.map((create) => ({ ...loaded, kind, definition: create.definition, create }));
}

/** Names a plugin in a message, both as it calls itself and as the user typed it. */
export function titleOf({ plugin: { name }, specifier = name }: LoadedPlugin): string {
  return specifier === name ? name : `${name} (${specifier})`;
}

/** Whether users choose a part by its name. The combinators have names only in recipes, and signs in expressions. */
export function isListed({ definition }: Part): boolean {
  return !definition.name.startsWith("compose:");
}
