// Makes twenty calls at once and then a small one, and prints how they shared the process.

import { cluster, ml } from "primlink";
import { makeRows } from "./rows.js";
import { workers } from "./watch.js";

const CASES = {
  sweep: [6000, {}],
  parallel: [700, { metric: ml.canberra() }],
};
const [size, options] = CASES[process.argv[2]];
const inputs = Array.from({ length: 20 }, (_, seed) => makeRows(size, 64, 1 + (seed % 2)));

let longestStall = 0;
let last = performance.now();
const timer = setInterval(() => {
  longestStall = Math.max(longestStall, performance.now() - last);
  last = performance.now();
}, 1);

const began = performance.now();
const ends = [];
const calls = [...inputs, makeRows(100, 64)].map(async (rows, call) => {
  const { heights } = await cluster(rows, options);
  ends.push({ call, milliseconds: Math.round(performance.now() - began) });
  return heights.join();
});
const trees = new Set(await Promise.all(calls)).size;
clearInterval(timer);
console.log(JSON.stringify({ workers: workers.started, trees, ends, longestStall }));
