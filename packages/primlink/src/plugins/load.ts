import { isPrimlinkError, type Plugin, PrimlinkError } from "@primlink/core";
import { BUNDLED } from "./bundled.js";
import { checkPlugin } from "./check.js";
import { KINDS, type LoadedPlugin, NOUNS, partsOf, titleOf } from "./part.js";
import { resolvePlugin } from "./resolve.js";

/**
 * The plugins that come with primlink, followed by the named ones, as `--plugin` finds them: each is a
 * package installed in `directory`, a file, or a package's folder. No two of their parts share a name.
 */
export async function loadPlugins(
  specifiers: readonly string[] = [],
  directory = process.cwd(),
): Promise<Plugin[]> {
  return (await loadAll(specifiers, directory)).map(({ plugin }) => plugin);
}

/** As `loadPlugins`, but remembers how each plugin was asked for. */
export async function loadAll(specifiers: readonly string[], directory: string): Promise<LoadedPlugin[]> {
  const modules = await Promise.all(KINDS.flatMap((kind) => BUNDLED[kind].map((load) => load())));
  const loaded: LoadedPlugin[] = modules.map((module) => ({ plugin: module.default }));
  for (const specifier of specifiers) {
    const plugin = checkPlugin(await importDefault(specifier, directory), specifier);
    if (!loaded.some((earlier) => earlier.plugin === plugin)) loaded.push({ plugin, specifier });
  }
  checkNames(loaded);
  return loaded;
}

async function importDefault(specifier: string, directory: string): Promise<unknown> {
  try {
    const { default: exported } = await import(resolvePlugin(specifier, directory).href);
    // A module compiled to CommonJS keeps its default export one level down.
    return exported?.__esModule ? exported.default : exported;
  } catch (cause) {
    if (isPrimlinkError(cause) && cause.code === "PLUGIN_NOT_FOUND") throw cause;
    const reason = (cause as Error | undefined)?.message ?? cause;
    throw new PrimlinkError("BAD_PLUGIN", `The plugin ${specifier} failed to load: ${reason}`, { cause });
  }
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
