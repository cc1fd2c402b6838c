import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { Catalog, type Kind } from "@primlink/analysis";
import { BUNDLE } from "../../bundled/bundle.js";
import { TEMPLATES } from "../../templates.generated.js";
import { print } from "../output/write.js";
import { fileError, inform, usageError } from "../terminal/report.js";

/** `primlink new KIND NAME`: writes a small plugin in TypeScript, with its test, into the folder NAME. */
export async function newCommand([kind, folder]: readonly string[]): Promise<void> {
  const name = basename(folder).replace(/^primlink-plugin-/, "");
  await checkName(kind, name);
  try {
    if (existsSync(folder) && readdirSync(folder).length > 0)
      throw usageError(`${folder} is not empty. Choose another name.`);
    mkdirSync(join(folder, "src"), { recursive: true });
    const files = { ...TEMPLATES[kind], ".gitignore": "node_modules/\ndist/\n" };
    for (const [file, template] of Object.entries(files)) {
      const text = rename(template, kind, name, folder);
      writeFileSync(join(folder, file), file === "package.json" ? standingAlone(text, folder) : text);
    }
  } catch (error) {
    throw fileError("write", folder, error);
  }
  const path = isAbsolute(folder) || folder.startsWith(".") ? folder : `./${folder}`;
  await print([
    `Wrote the ${kind} ${name} in ${folder}. Its code is in src/index.ts.\n\n`,
    `  cd ${folder} && npm install && npm test\n`,
    `  primlink plugins --plugin ${path}    (from this folder)\n`,
  ]);
}

async function checkName(kind: string, name: string): Promise<void> {
  if (!/^[a-z][a-z\d]*([-_][a-z\d]+)*$/i.test(name)) {
    throw usageError(
      `${JSON.stringify(name)} cannot name a plugin. Use letters, digits and hyphens, as in time-warping.`,
    );
  }
  const ours = await (await Catalog.open(BUNDLE)).all(`${kind}s` as Kind);
  if (ours.some(({ definition }) => definition.name === name)) {
    throw usageError(`primlink has its own ${kind} named ${name}. Choose another name.`);
  }
}

/** A template of a metric goes by `my-metric`, and in code by `myMetric`. */
function rename(text: string, kind: string, name: string, folder: string): string {
  const camel = (words: string) => words.replace(/[-_](.)/g, (_, first: string) => first.toUpperCase());
  const replacements = new Map([
    [`primlink-plugin-my-${kind}`, `primlink-plugin-${name.toLowerCase()}`],
    [`--plugin ./my-${kind}`, `--plugin ./${basename(folder)}`],
    [`my-${kind}`, name],
    [camel(`my-${kind}`), camel(name.endsWith(`-${kind}`) ? name : `${name}-${kind}`)],
  ]);
  return text.replace(
    new RegExp([...replacements.keys()].join("|"), "g"),
    (found) => replacements.get(found) ?? found,
  );
}

/** The manifest for a life outside the workspace: it builds on install, against this very primlink. */
function standingAlone(text: string, folder: string): string {
  const manifest = JSON.parse(text);
  manifest.scripts.prepare = manifest.scripts.build;
  manifest.devDependencies.primlink = findPrimlink(folder);
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** How npm can get this primlink: by its version if it came from a registry, and else by a link. */
function findPrimlink(folder: string): string {
  const home = dirname(createRequire(import.meta.url).resolve("primlink/package.json"));
  if (basename(dirname(home)) === "node_modules" && BUNDLE.version !== "0.0.0") return `^${BUNDLE.version}`;
  if (!existsSync(join(home, "dist/index.d.ts"))) {
    inform("Writing this clone's type declarations, which running it did not need.");
    const shell = process.platform === "win32";
    execFileSync("npx", ["-y", "pnpm@10", "declare"], {
      cwd: join(home, "../.."),
      stdio: ["ignore", 2, 2],
      shell,
    });
  }
  return `file:${relative(realpathSync(folder), home).replaceAll("\\", "/")}`;
}
