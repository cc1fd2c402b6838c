import { withTargets } from "./targets.js";
import { besideTextPeer, type TextJob } from "./text-targets.js";

const WORDS = { name: "words.txt", rows: 348_454 } as const;

const edits = (job: Omit<Extract<TextJob, { name: string }>, "metric">) =>
  besideTextPeer("rapidfuzz", { ...job, metric: "levenshtein" });

/** Edit distance. */
export const strings = withTargets(
  "strings",
  "The command line under levenshtein, on real English words and on synthetic sequences of 400 bases, beside RapidFuzz's distances of all pairs. Its time is scaled from a sample of the rows.",
  {
    "words-1": [{ time: 1 / 200 }, edits({ ...WORDS, height: 1 })],
    "words-2": [{ time: 1 / 40 }, edits({ ...WORDS, height: 2 })],
    "words-whole": [{ time: 1.5 }, edits({ ...WORDS, rows: 20_000 })],
    "amplicons-whole": [{ time: 1 / 10 }, edits({ name: "amplicons.txt", rows: 4000 })],
  },
);
