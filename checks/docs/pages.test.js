import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { marked } from "marked";
import { transformWithOxc } from "vite";
import { describe, expect, test } from "vitest";
import { packagesIn, ROOT, run, scratchFolder } from "../workspace.js";

const PAGES = execFileSync("git", ["ls-files", "*.md"], { cwd: ROOT, encoding: "utf8" }).trim().split("\n");

/** What cannot run here, such as an install, is marked `shell`; output and synopses are marked `text`. */
const RUNNERS = {
  js: (folder, code) => runModule(folder, code),
  ts: async (folder, code) => runModule(folder, (await transformWithOxc(code, "example.ts")).code),
  sh: (folder, code) =>
    run(folder, ["bash", "-eo", "pipefail", "-c", code], {
      ...process.env,
      PATH: join(folder, "node_modules/.bin") + delimiter + process.env.PATH,
    }),
};

function runModule(folder, code) {
  writeFileSync(join(folder, "example.js"), code);
  return run(folder, [process.execPath, "example.js"]);
}

/** Gives a folder the examples, and every package as if it were installed. */
function furnish(folder) {
  cpSync(join(ROOT, "examples"), join(folder, "examples"), {
    recursive: true,
    filter: (path) => !path.endsWith("node_modules"),
  });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const link = (target, path) => {
    mkdirSync(dirname(join(folder, "node_modules", path)), { recursive: true });
    symlinkSync(target, join(folder, "node_modules", path));
  };
  for (const { name, bin = {}, folder: source } of [...packagesIn("packages"), ...packagesIn("examples")]) {
    link(source, name);
    for (const [command, file] of Object.entries(bin)) link(join(source, file), `.bin/${command}`);
  }
}

function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => void tokens.push(token));
  return tokens;
}

function exists(page, href) {
  const [file, heading] = href.split("#");
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(join(ROOT, target))) return false;
  const slug = ({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-");
  return !heading || tokensOf(target).some((token) => token.type === "heading" && slug(token) === heading);
}

describe.each(PAGES)("%s", (page) => {
  const tokens = tokensOf(page);
  const examples = tokens.filter(({ type, lang }) => type === "code" && lang in RUNNERS);
  const folder = scratchFolder();
  furnish(folder);

  for (const [index, { lang, text }] of examples.entries()) {
    test(`example ${index + 1} runs`, () => RUNNERS[lang](folder, text));
  }

  test("its links lead somewhere", () => {
    const links = tokens.map(({ href }) => href).filter((href) => href && !/^\w+:/.test(href));
    expect(links.filter((href) => !exists(page, href))).toEqual([]);
  });
});
