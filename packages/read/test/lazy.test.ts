import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../src/index.js";
import { mayHoldAlleles } from "../src/typing/may-hold-alleles.js";

const SOURCE = new URL("../src/", import.meta.url);

/** The files that come with the entry, which are those that static imports reach. */
function loadedAtOnce(): string[] {
  const reached = new Set([new URL("index.ts", SOURCE).href]);
  for (const file of reached) {
    const imports = readFileSync(new URL(file), "utf8").matchAll(
      /^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)\.js";/gm,
    );
    for (const [, path] of imports) reached.add(new URL(`${path}.ts`, file).href);
  }
  return Array.from(reached, (file) => file.slice(SOURCE.href.length));
}

test("of the typing data and the notations, only their first signs are loaded for every file", () => {
  const all = readdirSync(SOURCE, { recursive: true }).filter((file) =>
    /^(typing|notations)\W.*\.ts$/.test(file),
  );
  const loaded = loadedAtOnce();
  expect(loaded).toContain("table/select.ts");
  expect(
    all
      .filter((file) => loaded.includes(file.replace("\\", "/")))
      .map((file) => file.split(/[\\/]/)[1])
      .sort(),
  ).toEqual(["alleles.ts", "may-hold-alleles.ts", "recognize.ts", "strings.ts"]);
});

test.each([
  ["name,x,y,kind\na,1.5,2,p\nb,3,4,q\n", false],
  ["id,l1,l2\na,1,LNF\nb,3,4\n", true],
])("the signs of profiles are weighed for %j: %s", async (text, isWeighed) => {
  const weighs = [];
  const spy = { name: "spy", weigh: (table) => void weighs.push(mayHoldAlleles(table, {})) };
  await read(text, { readers: [spy] });
  expect(weighs).toEqual([isWeighed]);
});
