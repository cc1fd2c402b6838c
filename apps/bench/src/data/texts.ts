import { readFileSync } from "node:fs";
import { shuffler } from "d3-array";
import type { Draw } from "./draw.js";

/** Makes the lines of a file with up to some rows. */
type MakeLines = (rows: number, draw: Draw) => Iterable<string>;

/** Real text comes from one of Debian's packages. */
function readInstalled(path: string, debianPackage: string): Buffer {
  try {
    return readFileSync(path);
  } catch {
    throw new Error(`This workload needs ${path}, from Debian's package ${debianPackage}.`);
  }
}

/** Real English words, in a random order. */
const words: MakeLines = (rows, { uniform }) => {
  const all = String(readInstalled("/usr/share/dict/american-english-huge", "wamerican-huge"));
  return shuffler(uniform)(all.trim().split("\n")).slice(0, rows);
};

/** About 400 bases each. A sequence is an earlier one with a few changes, or one time in twenty with dozens. */
const amplicons: MakeLines = (rows, { uniform, below, poisson }) => {
  const base = () => "ACGT"[below(4)];
  const made = [Array.from({ length: 400 }, base)];
  while (made.length < rows) {
    const bases = [...made[below(made.length)]];
    for (let left = uniform() < 0.05 ? 20 + below(60) : 1 + poisson(1); left > 0; left--) {
      const kind = uniform();
      bases.splice(below(bases.length), kind < 0.1 ? 0 : 1, ...(kind > 0.9 ? [] : [base()]));
    }
    made.push(bases);
  }
  return shuffler(uniform)(made.map((bases) => bases.join("")));
};

/** The files of text, by name. */
export const TEXTS = { "words.txt": words, "amplicons.txt": amplicons };

/** The name of a file of text. */
export type TextName = keyof typeof TEXTS;
