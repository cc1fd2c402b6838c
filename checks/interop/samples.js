import { readFileSync } from "node:fs";
import { seededRandom } from "@primlink/testing";
import { cluster } from "primlink";
import { dataFile, toRows } from "../data/command.js";

async function sample(points, labels) {
  return { points, tree: await cluster(points, { labels }) };
}

function table(path, firstNumber) {
  const [, ...rows] = toRows(readFileSync(path, "utf8"));
  return sample(
    rows.map((row) => row.slice(firstNumber).map(Number)),
    rows.map((row) => row[0]),
  );
}

const random = seededRandom(4);
const draw = (length, coordinate) => Array.from({ length }, () => [coordinate(), coordinate()]);

/** Points with their trees: two real tables, and synthetic points with no ties and with little else. */
export const samples = {
  iris: await table(new URL("../../examples/iris.csv", import.meta.url), 1),
  olive: await table(dataFile("olive.csv"), 2),
  untied: await sample(draw(200, random)),
  lattice: await sample(draw(200, () => Math.floor(20 * random()))),
  pair: await sample(draw(2, random)),
};

/** Odd and even numbers, which join at Infinity. */
export const apart = await cluster([1, 2, 3, 4], { metric: (a, b) => ((a - b) % 2 ? Infinity : 2) });

/** A tree with these labels. */
export async function labelled(labels) {
  return (await sample(draw(labels.length, random), labels)).tree;
}

/** Renumbers clusters from 0 by first appearance, as primlink does. Noise stays −1. */
export function renumber(clusters) {
  const firsts = [...new Set(clusters)].filter((cluster) => cluster >= 0);
  return Int32Array.from(clusters, (cluster) => firsts.indexOf(cluster));
}

/** The height at which each pair joins, in the order of SciPy's and R's condensed distances. */
export function joinHeights(tree) {
  const items = [...Array(tree.size).keys()];
  return items.flatMap((a) => items.slice(a + 1).map((b) => tree.joinHeight(a, b)));
}

/** The greatest difference between two lists of numbers, as a share of the greatest wanted value. */
export function mismatch(found, wanted) {
  if (found.length !== wanted.length) return Infinity;
  const greatest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return greatest(wanted.map((value, index) => value - found[index])) / greatest(wanted);
}
