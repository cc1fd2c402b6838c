import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { cumsum, deviation, mean, range, shuffler } from "d3-array";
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

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? [];

/** WordNet's definitions, as words in lower case. */
const glosses: MakeLines = (rows, { uniform }) => {
  const files = ["noun", "verb", "adj", "adv"].map((part) =>
    readInstalled(`/usr/share/wordnet/data.${part}`, "wordnet-base"),
  );
  const all = files.flatMap((file) => String(file).match(/\|.*/g) ?? []);
  const lines = shuffler(uniform)(all)
    .slice(0, rows)
    .map((gloss, row) => `g${row},${wordsOf(gloss).join(" ")}`);
  return ["id,text", ...lines];
};

/**
 * About 200 words each, from passages of a real dictionary. A third end in one of 20 notices, and 15% are an earlier
 * one with up to a twentieth of its words changed. The earliest are copied most.
 */
const documents: MakeLines = function* (rows, { uniform, below }) {
  const dictionary = gunzipSync(readInstalled("/usr/share/dictd/gcide.dict.dz", "dict-gcide")).toString(
    "latin1",
  );
  const passages = dictionary
    .split("\n\n")
    .map(wordsOf)
    .filter(({ length }) => length >= 15 && length <= 80);
  const quote = (count: number) =>
    Array.from({ length: count }, () => passages[below(passages.length)]).flat();
  const notices = Array.from({ length: 20 }, () => quote(2));
  const write = () => [...quote(2 + below(9)), ...(uniform() < 1 / 3 ? notices[below(20)] : [])];
  const edit = (words: string[]) => {
    for (let left = Math.floor(0.05 * uniform() * words.length); left > 0; left--)
      words[below(words.length)] = quote(1)[0];
    return words;
  };
  const made: string[] = [];
  while (made.length < rows) {
    const original = uniform() < 0.15 ? made[Math.floor(uniform() ** 3 * made.length)] : undefined;
    made.push((original ? edit(original.split(" ")) : write()).join(" "));
  }
  for (const [row, text] of shuffler(uniform)(made).entries()) yield JSON.stringify({ id: `d${row}`, text });
};

/** 128 standardised readings each: one of 30 random walks, read by a clock that runs fast and slow, with drift and noise. */
const series: MakeLines = (rows, { uniform, normal, below }) => {
  const walk = () => cumsum(range(128), normal);
  const shapes = Array.from({ length: 30 }, walk);
  return Array.from({ length: rows }, () => {
    const [shape, lag, waves] = [shapes[below(30)], 12 * uniform() - 6, 1 + below(3)];
    const readings = walk().map((drift, step) => {
      const time = Math.min(Math.max(step + lag * Math.sin((waves * Math.PI * step) / 127), 0), 127);
      const [before, after] = [shape[Math.floor(time)], shape[Math.ceil(time)]];
      return before + (after - before) * (time % 1) + 0.3 * drift + 0.2 * normal();
    });
    const [centre, spread] = [mean(readings), deviation(readings)] as number[];
    return Array.from(readings, (reading) => ((reading - centre) / spread).toFixed(4)).join();
  });
};

/** The files of text, by name. */
export const TEXTS = {
  "words.txt": words,
  "amplicons.txt": amplicons,
  "series.csv": series,
  "glosses.csv": glosses,
  "documents.jsonl": documents,
};

/** The name of a file of text. */
export type TextName = keyof typeof TEXTS;
