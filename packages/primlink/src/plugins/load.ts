import { Catalog, type Request } from "@primlink/analysis";
import { isPrimlinkError, type Plugin, PrimlinkError } from "@primlink/core";
import { BUNDLE } from "../bundled/bundle.js";
import { redact } from "../text/redact.js";
import { resolvePlugin } from "./resolve.js";

/**
 * The plugins that come with primlink, followed by the named ones, as `--plugin` finds them: each is a
 * package installed in `directory`, a file, or a package's folder. No two of their parts share a name.
 */
export async function loadPlugins(
  specifiers: readonly string[] = [],
  directory = process.cwd(),
): Promise<Plugin[]> {
  const named = await importPlugins(specifiers, directory);
  return (await Catalog.open(BUNDLE, named)).plugins();
}

/** The named plugins alone, each with how it was asked for. They are checked where they are used. */
export async function importPlugins(
  specifiers: readonly string[],
  directory: string,
): Promise<Request["plugins"]> {
  const plugins = [];
  for (const specifier of specifiers)
    plugins.push({ ...((await importDefault(specifier, directory)) as Plugin), specifier });
  return plugins;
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
