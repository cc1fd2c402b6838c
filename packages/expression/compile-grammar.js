// Compiles src/grammar.peggy into src/parser.generated.ts, so that nothing is generated as code at run time.
import { readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";

const parser = peggy.generate(readFileSync("src/grammar.peggy", "utf8"), { output: "source", format: "es" });
writeFileSync("src/parser.generated.ts", `// @ts-nocheck\n${parser}`);
