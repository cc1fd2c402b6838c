import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesIn } from "../workspace.js";

const ENTRIES = packagesIn("packages").flatMap(({ name, folder, exports }) =>
  Object.entries(exports)
    .filter(([, target]) => target.types)
    .map(([path, { types }]) => [join(name, path), join(folder, types)]),
);

// A name in the snapshot is a promise: add to it freely, but remove nothing.
test.each(ENTRIES)("%s exports what it always has", (_, declarations) => {
  const text = readFileSync(declarations, "utf8");
  const lists = Array.from(
    text.matchAll(/^export (?:type )?\{([^}]*)\}/gm),
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  const declared =
    text.match(/(?<=^export (?:declare \w+ |interface |type ))\w+|(?<=^export )default/gm) ?? [];
  expect(text).not.toMatch(/^export \*/m);
  expect([...lists.flat(), ...declared].sort()).toMatchSnapshot();
});
