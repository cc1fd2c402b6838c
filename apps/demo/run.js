import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadPlugins, resolvePlugin } from "primlink/plugins";
import { build, createServer } from "vite";

const USAGE = `Usage: pnpm demo [--plugin PATH]… [--port N] [--host NAME]
       pnpm demo --build FOLDER [--plugin PATH]…`;
const OPTIONS = {
  plugin: { type: "string", multiple: true, default: [] },
  build: { type: "string" },
  port: { type: "string" },
  host: { type: "string" },
  help: { type: "boolean", short: "h" },
};

/** Serves the app, or writes it as static files, with some plugins. Paths are from where the user stands. */
async function run({ plugin: specifiers, build: folder, port, host, help }) {
  if (help) return console.log(USAGE);
  const directory = process.env.INIT_CWD ?? process.cwd();
  await loadPlugins(specifiers, directory);
  process.env.PRIMLINK_PLUGINS = JSON.stringify(specifiers.map((name) => resolvePlugin(name, directory)));
  const root = fileURLToPath(new URL(".", import.meta.url));
  if (folder) return build({ root, build: { outDir: resolve(directory, folder), emptyOutDir: false } });
  const server = await createServer({ root, server: { port: port && Number(port), host } });
  (await server.listen()).printUrls();
}

try {
  await run(parseArgs({ options: OPTIONS }).values);
} catch (error) {
  console.error(error.message);
  if (error.code?.startsWith("ERR_PARSE_ARGS")) console.error(USAGE);
  process.exitCode = 1;
}
