import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";

// esbuild keeps an unused plugin object, and all that it lists, unless the call itself is marked.
const markPure = (code) => code.replaceAll("= definePlugin(", "= /* @__PURE__ */ definePlugin(");

// Node takes about a millisecond to import a file, at every start and in every worker. So each package joins
// its own files, and leaves its dependencies as imports.
function configure(cwd) {
  // A manifest's `entries` are the modules besides index that are loaded by their path: subpaths, commands,
  // and what workers import.
  const { entries = [] } = JSON.parse(readFileSync(resolve(cwd, "package.json"), "utf8"));
  return {
    cwd,
    input: Object.fromEntries(["index", ...entries].map((entry) => [entry, `./src/${entry}.ts`])),
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    platform: "neutral",
    plugins: [{ name: "pure-plugins", renderChunk: markPure }],
    output: { dir: "dist", chunkFileNames: "chunks/[name].js" },
  };
}

// From the root, one process bundles every package.
const folders = existsSync("packages") ? readdirSync("packages").map((name) => `packages/${name}`) : ["."];
export default folders
  .filter((folder) => existsSync(`${folder}/package.json`))
  .map((folder) => configure(resolve(folder)));
