import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { packagesIn, ROOT, run, scratchFolder } from "../workspace.js";
import { examplesOf, runExample, tokensOf } from "./examples.js";

const PAGES = execFileSync("git", ["ls-files", "*.md"], { cwd: ROOT, encoding: "utf8" }).trim().split("\n");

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
  const folder = scratchFolder();
  furnish(folder);

  for (const [index, example] of examplesOf(page).entries()) {
    test(`example ${index + 1} runs`, () => runExample(folder, example));
  }

  test("its links lead somewhere", () => {
    const links = tokens.map(({ href }) => href).filter((href) => href && !/^\w+:/.test(href));
    expect(links.filter((href) => !exists(page, href))).toEqual([]);
  });
});

describe("the README's table of jobs", () => {
  const folder = scratchFolder();
  furnish(folder);
  const commands = tokensOf("README.md").filter(
    ({ type, text }) => type === "codespan" && /^primlink \S/.test(text),
  );

  test("has a command for each", () => expect(commands.length).toBeGreaterThanOrEqual(6));
  test.each(commands)("$text runs", ({ text }) => runExample(folder, { lang: "sh", text }));
});

test.each(packagesIn("packages"))(
  "every runtime export of $name is in a doc or in its README",
  async ({ folder, exports }) => {
    const pages = PAGES.filter(
      (page) => page.startsWith("docs/") || join(ROOT, page) === join(folder, "README.md"),
    );
    const code = pages.flatMap(tokensOf).flatMap(({ type, text }) => (type.startsWith("code") ? text : []));
    const words = new Set(code.join(" ").match(/\w+/g));
    for (const entry of Object.values(exports).filter((target) => target.types)) {
      const names = Object.keys(await import(join(folder, entry.default)));
      expect(names.filter((name) => name !== "default" && !words.has(name))).toEqual([]);
    }
  },
);

const typed = scratchFolder();
furnish(typed);

// JavaScript is checked as strictly as TypeScript, except that its parameters need no annotations.
test.each([
  ["ts", {}],
  ["js", { checkJs: true, noImplicitAny: false }],
])("every %s example type-checks", async (language, options) => {
  const folder = join(typed, language);
  mkdirSync(folder);
  for (const page of PAGES) {
    for (const [index, { lang, text }] of examplesOf(page).entries()) {
      if (lang === language)
        writeFileSync(join(folder, `${page.replaceAll("/", "-")}-${index + 1}.${lang}`), text);
    }
  }
  const node = { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2023",
    ...node,
    ...options,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  await run(folder, [join(ROOT, "node_modules/.bin/tsc")]);
});
