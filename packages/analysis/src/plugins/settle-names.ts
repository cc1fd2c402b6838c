import { PrimlinkError } from "@primlink/core";
import { KINDS, type Kind, type LoadedPlugin, NOUNS, partsOf, titleOf } from "./part.js";

/** The names that no plugin has ever been able to take. Any bundled part that came later gives way to a user's. */
const RESERVED: Partial<Record<Kind, RegExp>> = {
  metrics: /^(euclidean|cosine|hamming|haversine|ml:.*)$/,
  engines: /^(prim|kdtree|sweep|parallel)$/,
  exporters: /^(summary|clusters|linkage|edges|newick|json|svg)$/,
};

/** The plugins without the bundled parts that give way. It throws if two parts still share a name. */
export function settleNames(plugins: readonly LoadedPlugin[]): LoadedPlugin[] {
  const users = plugins.filter(({ specifier }) => specifier !== undefined);
  const settled = plugins.map((loaded) => (users.includes(loaded) ? loaded : giveWay(loaded, users)));
  checkNames(settled);
  return settled;
}

function giveWay(bundled: LoadedPlugin, users: readonly LoadedPlugin[]): LoadedPlugin {
  let { plugin } = bundled;
  for (const kind of KINDS) {
    const taken = users.flatMap((user) => partsOf(user, kind)).map(({ definition }) => definition.name);
    const parts = partsOf(bundled, kind);
    const kept = parts.filter(
      ({ definition: { name } }) => !taken.includes(name) || RESERVED[kind]?.test(name),
    );
    if (kept.length < parts.length) plugin = { ...plugin, [kind]: kept.map(({ create }) => create) };
  }
  return { plugin };
}

function checkNames(plugins: readonly LoadedPlugin[]): void {
  for (const kind of KINDS) {
    const owners = new Map<string, LoadedPlugin>();
    for (const part of plugins.flatMap((loaded) => partsOf(loaded, kind))) {
      const { name } = part.definition;
      const owner = owners.get(name);
      if (owner) {
        const message = `The plugin ${titleOf(part)} defines the ${NOUNS[kind]} ${name}, which ${titleOf(owner)} already defines. Rename one, or leave a plugin out.`;
        throw new PrimlinkError("NAME_CLASH", message);
      }
      owners.set(name, part);
    }
  }
}
