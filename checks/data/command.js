import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

const BIN = fileURLToPath(new URL("../../packages/primlink/bin/primlink.js", import.meta.url));

/** The path of a file of real data. It is other people's, so it lies beside the repository and not in it. */
export function dataFile(name) {
  const path = fileURLToPath(new URL(`../../../shared/data/${name}`, import.meta.url));
  if (!existsSync(path)) throw new Error(`This check needs ${path}.`);
  return path;
}

/** The path of a file in a folder that lasts until the test ends. */
export function scratchFile(name) {
  const folder = mkdtempSync(join(tmpdir(), "primlink-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** Runs the built command, and rejects unless it succeeds. */
export function primlink(...args) {
  return promisify(execFile)(process.execPath, [BIN, ...args], { maxBuffer: Infinity });
}

/** Splits text with no quoted fields into rows of cells. */
export function toRows(text, delimiter = ",") {
  return text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split(delimiter));
}

/** The sum of the merge heights in a linkage matrix. */
export function totalOf(linkage) {
  return toRows(linkage).reduce((total, [, , height]) => total + Number(height), 0);
}

/** The number of clusters in each cut of a clusters table. */
export function countClusters(table) {
  const [header, ...rows] = toRows(table);
  return header.slice(1).map((_, cut) => new Set(rows.map((row) => row[cut + 1])).size);
}
