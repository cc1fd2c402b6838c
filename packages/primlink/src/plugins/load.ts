import { isPrimlinkError, type Plugin, PrimlinkError } from "@primlink/core";
import { redact } from "../text/redact.js";
import { BUNDLED } from "./bundled.js";
import { checkPlugin } from "./check.js";
import { KINDS, type LoadedPlugin } from "./part.js";
import { resolvePlugin } from "./resolve.js";
import { settleNames } from "./settle-names.js";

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
  const loaded: LoadedPlugin[] = [...new Set(modules.map((module) => module.default))].map((plugin) => ({
    plugin,
  }));
  for (const specifier of specifiers) {
    const plugin = checkPlugin(await importDefault(specifier, directory), specifier);
    if (!loaded.some((earlier) => earlier.plugin === plugin)) loaded.push({ plugin, specifier });
  }
  return settleNames(loaded);
}

async function importDefault(specifier: string, directory: string): Promise<unknown> {
  try {
    const { default: exported } = await import(resolvePlugin(specifier, directory).href);
    // A module compiled to CommonJS keeps its default export one level down.
    return exported?.__esModule ? exported.default : exported;
  } catch (cause) {
    if (isPrimlinkError(cause) && cause.code === "PLUGIN_NOT_FOUND") throw cause;
    const reason = (cause as Error | undefined)?.message ?? cause;
    throw new PrimlinkError(
      "BAD_PLUGIN",
      redact(`The plugin ${specifier} failed to load: ${reason}`, [specifier]),
      { cause },
    );
  }
}
