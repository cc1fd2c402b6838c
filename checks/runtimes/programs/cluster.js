// Clusters the cases that its arguments name, and prints what happened. It suits CommonJS bundles too.

import { cluster, ml } from "primlink";
import { makeRows } from "./rows.js";
import { workers } from "./watch.js";

const CASES = {
  small: () => [makeRows(1000, 2)],
  named: () => [makeRows(1000, 2), { engine: "kdtree" }],
  kdtree: () => [makeRows(150_000, 3)],
  sweep: () => [makeRows(10_000, 64)],
  parallel: () => [makeRows(2000, 64), { metric: ml.canberra() }],
};

async function report(name) {
  const [rows, options] = CASES[name]();
  const notes = [];
  const onProgress = ({ note }) => note && notes.push(note);
  workers.haveWorked = false;
  const { engine, heights } = await cluster(rows, { threads: 2, onProgress, ...options });
  const total = heights.toSorted().reduce((sum, height) => sum + height);
  return { engine, total, notes, hasWorkers: workers.haveWorked };
}

async function main() {
  const reports = {};
  for (const name of process.argv.slice(2)) {
    if (name === "rest") await new Promise((resolve) => setTimeout(resolve, 1200));
    else reports[name] = await report(name).catch(({ code, message }) => ({ code, message }));
  }
  console.log(JSON.stringify(reports));
}

void main();
