// Builds the report's page into dist/page.json, from which the exporter copies it into each report.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";

const read = (name) => readFileSync(new URL(import.meta.resolve(name)), "utf8");

const { output } = await build({
  configFile: false,
  logLevel: "warn",
  build: {
    write: false,
    assetsInlineLimit: Infinity,
    cssCodeSplit: false,
    modulePreload: false,
    license: { fileName: "licenses.json" },
    rolldownOptions: { input: "page/main.tsx", output: { format: "iife" } },
  },
});
const built = (ending) => {
  const { code, source } = output.find(({ fileName }) => fileName.endsWith(ending));
  return code ?? source;
};

const script = built(".js");
const style = built(".css");
// Either of these would end its element early, or keep it from ending.
if (/<!--|<\/?script/i.test(script) || /<\/style/i.test(style))
  throw new Error("The page cannot be inlined.");

const notices = [
  ...JSON.parse(built("licenses.json")).filter(({ name }) => !name.startsWith("@primlink/")),
  { name: "primlink", text: readFileSync("../../LICENSE", "utf8") },
  { name: "Inter", text: read("@fontsource-variable/inter/LICENSE") },
  { name: "world-atlas", text: read("world-atlas/LICENSE") },
];

const page = {
  script,
  digest: `sha256-${createHash("sha256").update(script).digest("base64")}`,
  style,
  atlas: JSON.stringify(JSON.parse(read("world-atlas/countries-110m.json"))),
  licences: notices.map(({ name, text = "" }) => `${name}\n\n${text.trim()}`).join("\n\n\n"),
};
writeFileSync("dist/page.json", JSON.stringify(page));
// What a bundler takes in place of read-page.js, since a bundle has no files beside it.
writeFileSync(
  "dist/page.js",
  'import page from "./page.json" with { type: "json" };\nexport const readPage = () => page;\n',
);
