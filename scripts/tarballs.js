// `pnpm tarballs NAME… [--to FOLDER]` packs the named packages with all of ours that they need, and prints how to
// install them.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

const manifests = readdirSync("packages").map((folder) =>
  JSON.parse(readFileSync(`packages/${folder}/package.json`, "utf8")),
);
const find = (name) => manifests.find((manifest) => [name, `@primlink/${name}`].includes(manifest.name));

const { values, positionals } = parseArgs({
  options: { to: { type: "string", default: "tarballs" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !find(name));
if (positionals.length === 0 || unknown !== undefined) {
  const names = manifests.map(({ name }) => name.replace("@primlink/", "")).join(", ");
  console.error(
    `${unknown === undefined ? "Name some packages" : `There is no package ${unknown}`}. Choose from ${names}.`,
  );
  process.exit(2);
}

// A set is walked to its end, even as it grows.
const needed = new Set(positionals.map(find));
for (const { dependencies, peerDependencies, peerDependenciesMeta } of needed) {
  const names = Object.keys({ ...dependencies, ...peerDependencies }).filter(
    (name) => !peerDependenciesMeta?.[name]?.optional,
  );
  for (const manifest of manifests) if (names.includes(manifest.name)) needed.add(manifest);
}

const folder = resolve(process.env.INIT_CWD ?? ".", values.to);
const filters = [...needed].flatMap(({ name }) => ["--filter", name]);
const packed = execFileSync("pnpm", [...filters, "pack", "--json", "--pack-destination", folder], {
  encoding: "utf8",
  shell: process.platform === "win32",
});
const paths = [JSON.parse(packed)]
  .flat()
  .map(({ filename }) => (/^[\w./-]+$/.test(filename) ? filename : `"${filename}"`));
console.error(`Packed ${[...needed].map(({ name }) => name).join(", ")}. In your project, run:`);
console.log(`npm install ${paths.join(" ")}`);
