import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
const { stdout } = spawnSync(process.execPath, [join(typescript, "bin/tsc"), "--pretty", "false"], {
  cwd: import.meta.dirname,
  encoding: "utf8",
});
const errors = stdout.split(/^(?=\S)/m).filter(Boolean);
const placeOf = (error) => error.slice(0, error.indexOf(","));

const mistakes = readFileSync(join(import.meta.dirname, "refused.ts"), "utf8")
  .split("\n")
  .flatMap((line, index) => {
    const [code, message] = line.split("; // ");
    return message ? [{ code, message, place: `refused.ts(${index + 1}` }] : [];
  });

test("right programs compile", () => {
  expect(errors.filter((error) => !mistakes.some(({ place }) => place === placeOf(error)))).toEqual([]);
});

test.each(mistakes)("$code is refused for $message", ({ message, place }) => {
  const said = errors.filter((error) => placeOf(error) === place).join("");
  expect(said).toMatch(new RegExp(message));
  expect(said).not.toMatch(/ReadFile/);
});
