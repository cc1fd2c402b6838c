import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { primlink } from "../scratch.js";

/** What each release offered: each entry's exports, and each command's flags. */
const releases = ["first", "second"].map((release) =>
  JSON.parse(readFileSync(new URL(`fixtures/${release}-surface.json`, import.meta.url), "utf8")),
);
const offered = (part) => releases.flatMap((release) => Object.entries(release[part]));

test.each(offered("exports"))("%s still exports all that it did", async (entry, names) => {
  const now = await import(new URL(`../../../${entry}`, import.meta.url));
  expect(names.filter((name) => !(name in now))).toEqual([]);
});

test.each(offered("flags"))("%s still has all its flags", async (command, flags) => {
  const { stdout } = await primlink([...command.split(" ").slice(1), "--help"]);
  const now = stdout.match(/(?<=^ {2}(?:-\w, )?)--?[\w-]+/gm);
  expect(flags.filter((flag) => !now.includes(flag))).toEqual([]);
});
