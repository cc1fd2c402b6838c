import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { marked } from "marked";
import { transformWithOxc } from "vite";
import { ROOT, run } from "../workspace.js";

/** Every token of a Markdown page, nested ones too. */
export function tokensOf(page) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => void tokens.push(token));
  return tokens;
}

/** The blocks of a page that can run. What cannot, such as an install, is marked `shell`; output is marked `text`. */
export function examplesOf(page) {
  return tokensOf(page).filter(({ type, lang }) => type === "code" && ["js", "ts", "sh"].includes(lang));
}

/** Runs one in a project's folder, with the project's commands on the path. */
export async function runExample(folder, { lang, text }, env = process.env) {
  if (lang === "sh") {
    const PATH = join(folder, "node_modules/.bin") + delimiter + env.PATH;
    return run(folder, ["bash", "-eo", "pipefail", "-c", text], { ...env, PATH });
  }
  writeFileSync(
    join(folder, "example.js"),
    lang === "ts" ? (await transformWithOxc(text, "example.ts")).code : text,
  );
  return run(folder, [process.execPath, "example.js"], env);
}
