import { basename, isAbsolute } from "node:path";

/** Besides index, the modules that are loaded by their path: subpaths, commands, and what workers import. */
const MORE_ENTRIES = {
  "engine-bullmq": ["worker/main", "worker/thread-main"],
  "engine-parallel": ["worker"],
  primlink: ["cli/main", "plugins/index"],
  testing: ["sample-metric"],
};

const entries = ["index", ...(MORE_ENTRIES[basename(process.cwd())] ?? [])];

// Node takes about a millisecond to import a file, at every start and in every worker. So each package joins
// its own files, and leaves its dependencies as imports.
export default {
  input: Object.fromEntries(entries.map((entry) => [entry, `./src/${entry}.ts`])),
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  platform: "neutral",
  output: { dir: "dist", chunkFileNames: "chunks/[name].js" },
};
