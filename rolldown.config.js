import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";

// A manifest's `entries` are the modules besides index that are loaded by their path: subpaths, commands,
// and what workers import.
const entries = ["index", ...(JSON.parse(readFileSync("package.json", "utf8")).entries ?? [])];

// esbuild keeps an unused plugin object, and all that it lists, unless the call itself is marked.
const markPure = (code) => code.replaceAll("= definePlugin(", "= /* @__PURE__ */ definePlugin(");

// Node takes about a millisecond to import a file, at every start and in every worker. So each package joins
// its own files, and leaves its dependencies as imports.
export default {
  input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  platform: "neutral",
  plugins: [{ name: "pure-plugins", renderChunk: markPure }],
  output: { dir: "dist", chunkFileNames: "chunks/[name].js" },
};
