import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "../bench.js";
import { ROOT } from "../checkout.js";
import { type Match, withTargets } from "./targets.js";
import { besideOwnJob, besideTextPeer, type TextJob } from "./text-targets.js";

const DOCUMENTS: TextJob = { name: "documents.jsonl", rows: 100_000, metric: "shingles(text)", height: 0.3 };
const GLOSSES: TextJob = { name: "glosses.csv", rows: 117_659, metric: "tfidf(text, words=1)" };
const BY_NAME = "tfidf(first_name, surname, dob, birth_place, postcode_fake)";

/** Real records, from splink_datasets. They are other people's, so they lie beside the repository. */
function people(metric: string): TextJob {
  const path = join(ROOT, "../shared/data/people.parquet");
  if (!existsSync(path)) throw new Error(`This workload needs ${path}.`);
  return { path, rows: 50_578, metric, height: 0.3 };
}

const withCategory = (bench: Bench): Promise<Match> =>
  besideOwnJob("no category", people(BY_NAME), people(`${BY_NAME} + 0.1 * category(gender)`))(bench);

/** Near-duplicates and record matching. */
export const text = withTargets(
  "text",
  "The command line under shingles and tfidf: on documents that are put together from a real dictionary, beside datasketch's approximate MinHash; and on real records and WordNet's glosses, beside SciPy's sparse product, whose time is scaled from a sample of the rows.",
  {
    documents: [{ time: 1 / 8, bytes: 1e9 }, besideTextPeer("datasketch", DOCUMENTS)],
    "documents-million": [
      { time: 14, bytes: 8e9 },
      besideOwnJob("a tenth", DOCUMENTS, { ...DOCUMENTS, rows: 1e6 }),
    ],
    people: [{ time: 1 / 5 }, (bench) => besideTextPeer("scipy", people(BY_NAME))(bench)],
    "people-category": [{ time: 2 }, withCategory],
    glosses: [{ time: 1 / 8 }, besideTextPeer("scipy", GLOSSES)],
  },
);
