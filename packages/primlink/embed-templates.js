// Puts the plugins in examples/templates into src/templates.generated.ts, for `primlink new`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const ROOT = "../../examples/templates";
const FILES = ["README.md", "package.json", "tsconfig.json", "src/index.ts", "src/index.test.ts"];

const filesOf = (folder) =>
  Object.fromEntries(FILES.map((file) => [file, readFileSync(`${ROOT}/${folder}/${file}`, "utf8")]));
const templates = Object.fromEntries(
  readdirSync(ROOT).map((folder) => [folder.replace("my-", ""), filesOf(folder)]),
);
writeFileSync(
  "src/templates.generated.ts",
  `export const TEMPLATES: Record<string, Record<string, string>> = ${JSON.stringify(templates)};\n`,
);
