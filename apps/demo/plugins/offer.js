import { fileURLToPath } from "node:url";
import { catalog } from "primlink";
import { resolvePlugin } from "primlink/plugins";

const KINDS = ["metrics", "cuts", "readers", "exporters"];

/**
 * Gives the page some of primlink's plugins, by their modules' URLs. The worker imports them as `virtual:plugins`.
 * The menus need only what each part says of itself, which is `virtual:offer`, so the page loads none of their code.
 */
export function offer(urls) {
  const modules = {
    "virtual:plugins": () => {
      const imports = urls.map(
        (url, index) => `import p${index} from ${JSON.stringify(fileURLToPath(url))};`,
      );
      return `${imports.join("\n")}\nexport default [${urls.map((_, index) => `p${index}`)}];`;
    },
    "virtual:offer": async () => `export default ${JSON.stringify(await describe(urls))};`,
  };
  return {
    name: "offer",
    resolveId: { filter: { id: /^virtual:(plugins|offer)$/ }, handler: (id) => `\0${id}` },
    load: { filter: { id: /^\0virtual:(plugins|offer)$/ }, handler: (id) => modules[id.slice(1)]() },
  };
}

/** The modules of the example plugins, and of those that `--plugin` named. */
export function findPlugins(examples) {
  const own = examples.map((name) => resolvePlugin(name, fileURLToPath(new URL("..", import.meta.url))).href);
  return [...new Set([...JSON.parse(process.env.PRIMLINK_PLUGINS ?? "[]"), ...own])];
}

async function describe(urls) {
  const parts = await catalog(await Promise.all(urls.map(async (url) => (await import(url)).default)));
  const entries = KINDS.map(async (kind) => [kind, (await parts.listed(kind)).map(describePart)]);
  return Object.fromEntries(await Promise.all(entries));
}

function describePart({ kind, definition, create }) {
  const { module: _, ...described } = definition;
  if (kind !== "exporters") return described;
  // One that takes no more than a tree and its options writes the same at any cut.
  return { ...described, isOfCut: ![1, 2].includes(definition.write?.length), savesTree: savesTree(create) };
}

function savesTree(create) {
  try {
    return create().needs?.history;
  } catch {
    // It has an option that must be given, which the page will ask for.
    return undefined;
  }
}
