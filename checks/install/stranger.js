import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { run, scratchFolder } from "../workspace.js";

/** An environment with this machine's programs, but without pnpm or anything that pnpm has set. */
function withoutPnpm() {
  const bin = scratchFolder();
  const folders = process.env.PATH.split(delimiter).filter(
    (folder) => existsSync(folder) && !/node_modules/.test(folder),
  );
  const programs = folders
    .reverse()
    .flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)]));
  for (const [name, path] of new Map(programs))
    if (!/^(pnp[mx]|corepack)$/.test(name)) symlinkSync(path, join(bin, name));
  const isOurs = (name) =>
    /^(npm_(?!config_(registry|cache|userconfig|cafile)$)|pnpm_|PNPM_|NODE_PATH$|NODE_ENV$|VITEST)/.test(
      name,
    );
  return { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))), PATH: bin };
}

/** Makes empty npm projects outside the checkout, on what looks like a machine with only Node and npm. */
export function strangersMachine(settings = {}) {
  const home = scratchFolder();
  const env = { ...withoutPnpm(), ...settings };
  return function newProject(name) {
    const folder = join(home, name);
    mkdirSync(folder);
    const write = (file, text) => writeFileSync(join(folder, file), text);
    write("package.json", '{ "private": true, "type": "module" }');
    return {
      folder,
      env,
      write,
      run: (...command) => run(folder, command, env),
      install: (...specs) =>
        run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs], env),
    };
  };
}
