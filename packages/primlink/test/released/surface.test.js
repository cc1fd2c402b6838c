import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { primlink } from "../scratch.js";

/** What the first release offered: each entry's exports, and each command's flags. */
const released = JSON.parse(readFileSync(new URL("fixtures/surface.json", import.meta.url), "utf8"));

test.each(Object.entries(released.exports))("%s still exports all that it did", async (entry, names) => {
  const now = await import(new URL(`../../../${entry}`, import.meta.url));
  expect(names.filter((name) => !(name in now))).toEqual([]);
});

test.each(Object.entries(released.flags))("%s still has all its flags", async (command, flags) => {
  const { stdout } = await primlink([...command.split(" ").slice(1), "--help"]);
  const now = stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm);
  expect(flags.filter((flag) => !now.includes(flag))).toEqual([]);
});
