import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PrimlinkError } from "@primlink/core";
// Node's own resolver for `import` can only look from this file, not from the user's directory.
import { moduleResolve } from "import-meta-resolve";
import { redact } from "../text/redact.js";

/** The module that a user in `directory` means: an installed package, a file, or a package's folder. */
export function resolvePlugin(specifier: string, directory: string): URL {
  const isUrl = specifier.startsWith("file:");
  const isPath = isUrl || isAbsolute(specifier) || /^\.\.?([/\\]|$)/.test(specifier);
  const path = isUrl ? fileURLToPath(specifier) : resolve(directory, specifier);
  const installed = isPath ? undefined : findInstalled(specifier, directory);
  if (installed) return installed;
  if (existsSync(path)) return statSync(path).isDirectory() ? findEntry(path) : pathToFileURL(path);
  const advice = isPath ? `There is no ${path}.` : `Install it in ${directory}, or give the path to it.`;
  throw new PrimlinkError(
    "PLUGIN_NOT_FOUND",
    redact(`Cannot find the plugin ${specifier}. ${advice}`, [specifier]),
  );
}

function findInstalled(name: string, directory: string): URL | undefined {
  try {
    return resolveFrom(directory, name);
  } catch (error) {
    const { code, url } = error as { code?: string; url?: string };
    // With a URL, the package was found but its entry was not, which the user should hear of.
    if (code === "ERR_MODULE_NOT_FOUND" && url === undefined) return undefined;
    throw error;
  }
}

function findEntry(folder: string): URL {
  const manifest = join(folder, "package.json");
  const { name, exports } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : ({} as never);
  // A package with `exports` can import itself by name. Any other folder has a `main` or an index.js.
  if (name && exports) return resolveFrom(folder, name);
  try {
    return pathToFileURL(createRequire(manifest).resolve("./"));
  } catch (cause) {
    throw new Error(`${folder} has no index.js, and no package.json that names a file there. Is it built?`, {
      cause,
    });
  }
}

function resolveFrom(directory: string, name: string): URL {
  return moduleResolve(name, pathToFileURL(join(directory, "/")), new Set(["node", "import"]));
}
