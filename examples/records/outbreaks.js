import { readFile } from "node:fs/promises";
import { cluster } from "@primlink/core";
import { outbreak } from "./metric.js";

const cases = JSON.parse(await readFile(new URL("synthetic-cases.json", import.meta.url), "utf8"));
const tree = await cluster(cases, { metric: outbreak(), labels: cases.map(({ id }) => id) });

const clusters = tree.cut({ height: 1 });
for (const number of new Set(clusters)) {
  const members = cases.filter((_, item) => clusters[item] === number);
  const [{ serotype, onset }] = members;
  console.log(`Serotype ${serotype} from ${onset}: ${members.map(({ id }) => id).join(" ")}`);
}

console.log("\nWhy case-01 and case-11 are together:");
for (const { from, to, height } of tree.path(0, 10)) {
  console.log(`${tree.labelOf(from)} to ${tree.labelOf(to)} at ${height.toFixed(2)}`);
}
