import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { resolvePlugin } from "../../src/plugins/resolve.js";
import { enterFolder } from "../scratch.js";

const manifest = (name, fields) => JSON.stringify({ name, type: "module", ...fields });
const FILES = {
  "node_modules/@acme/esm/package.json": manifest("@acme/esm", {
    exports: { ".": { import: "./main.js" }, "./more": "./more.js" },
  }),
  "node_modules/@acme/esm/main.js": "",
  "node_modules/@acme/esm/more.js": "",
  "node_modules/unbuilt/package.json": manifest("unbuilt", { exports: "./dist/index.js" }),
  "work/mine #1.js": "",
  "work/modern/package.json": manifest("a-name", { exports: { import: "./lib/entry.js" } }),
  "work/modern/lib/entry.js": "",
  "work/classic/package.json": manifest("classic", { main: "entry.js" }),
  "work/classic/entry.js": "",
  "work/bare/index.js": "",
};

test.each([
  ["@acme/esm", "node_modules/@acme/esm/main.js"],
  ["@acme/esm/more", "node_modules/@acme/esm/more.js"],
  ["./mine #1.js", "work/mine #1.js"],
  ["mine #1.js", "work/mine #1.js"],
  ["../work/modern", "work/modern/lib/entry.js"],
  ["modern/lib/entry.js", "work/modern/lib/entry.js"],
  ["classic", "work/classic/entry.js"],
  ["./bare/", "work/bare/index.js"],
])("%s is found from the user's directory", (specifier, file) => {
  const root = enterFolder(FILES);
  expect(relative(root, fileURLToPath(resolvePlugin(specifier, join(root, "work"))))).toBe(join(file));
});

test("so are an absolute path and a file URL", () => {
  const path = join(enterFolder(FILES), "work/mine #1.js");
  const { href } = pathToFileURL(path);
  expect([path, href].map((specifier) => resolvePlugin(specifier, "/").href)).toEqual([href, href]);
});

test.each([
  ["commander", "Cannot find the plugin commander. Install it in"],
  ["./absent.js", "Cannot find the plugin ./absent.js. There is no"],
  ["./work", "has no index.js"],
  ["unbuilt", join("dist", "index.js")],
])("%s is not found", (specifier, message) => {
  expect(() => resolvePlugin(specifier, enterFolder(FILES))).toThrow(message);
});
