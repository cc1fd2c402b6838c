import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

const DIST = fileURLToPath(new URL("../../apps/demo/dist", import.meta.url));
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Serves the built demo on loopback as any static host would, under two sub-paths: one isolated, one not. */
export async function serveDemo(folder = DIST) {
  if (!existsSync(folder)) throw new Error("apps/demo/dist is missing. Run `pnpm build` first.");
  const server = createServer(async (request, response) => {
    const [, site, file] =
      new URL(request.url, "http://localhost").pathname.match(/^\/sites\/(\w+)\/(.*)/) ?? [];
    const path = join(folder, file || "index.html");
    const body = site && (await readFile(path).catch(() => undefined));
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type, ...(site === "isolated" && ISOLATION) });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const urlOf = (site) => `http://127.0.0.1:${server.address().port}/sites/${site}/`;
  return { plain: urlOf("plain"), isolated: urlOf("isolated"), close: () => void server.close() };
}
