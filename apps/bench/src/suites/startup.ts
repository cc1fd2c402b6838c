import { join } from "node:path";
import type { Suite } from "../bench.js";
import { programOf, ROOT } from "../checkout.js";
import { TIMING, timing } from "../format.js";
import { trial } from "../trial.js";

const onIris = [programOf(), join(ROOT, "examples/iris.csv")];

const CASES = {
  node: ["--eval", ""],
  summary: onIris,
  clusters: [...onIris, "--k", "3"],
  picture: [...onIris, "--k", "3", "--format", "svg"],
};

/** How long a small job takes in a shell. */
export const startup: Suite = {
  name: "startup",
  description:
    "The command line on the 150 rows of examples/iris.csv, from start to exit, beside Node doing nothing.",
  cases: Object.keys(CASES),
  headings: ["Command", ...TIMING],
  async *rows(bench) {
    const wanted = Object.entries(CASES).filter(([name]) => bench.wants(name));
    const commands = wanted.map(([name, parameters]) => [name, trial("launch", { parameters })]);
    for (const standing of await bench.race("startup", Object.fromEntries(commands))) {
      yield [standing.name, ...timing(standing)];
    }
  },
};
