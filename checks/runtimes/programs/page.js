// Clusters in a page, and shows what happened.
import { cluster } from "primlink";
import { makeRows } from "./rows.js";

const notes = [];
const onProgress = ({ note }) => note && notes.push(note);
const rows = makeRows(6000, 64);
const { engine, heights } = await cluster(rows, { threads: 2, onProgress });
const refusal = await cluster(makeRows(10, 2), { engine: "kdtree" }).then(
  () => null,
  ({ code }) => code,
);
const total = heights.toSorted().reduce((sum, height) => sum + height);
document.querySelector("output").textContent = JSON.stringify({ engine, total, notes, refusal });
