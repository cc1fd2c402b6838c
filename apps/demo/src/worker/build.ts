import type { CutOptions, Dendrogram, Progress } from "@primlink/core";
import { namedCuts } from "@primlink/grow";
import { readMetadata } from "@primlink/read";
import { type Projection, unfold } from "@primlink/views/layouts";
import { fromJson, grow } from "primlink";
import { project } from "../projection/project.js";
import type { Activity, Job, Outcome } from "./job.js";
import { prepare } from "./prepare.js";
import { optionsOf } from "./readers.js";
import { reading, toRemarks } from "./remarks.js";

/** Reads a job's file, clusters it, and lays it out in the plane. */
export async function build(job: Job, onActivity: (activity: Activity) => void): Promise<Outcome> {
  const { previous, cuts, titles } = await readPrevious(job);
  onActivity({ text: `Reading ${job.file.name}` });
  const prepared = await prepare(job);
  if ("text" in prepared) {
    const saved = fromJson(prepared.text);
    const growth = await grow(saved, { previous, cuts });
    const facts = { metadata: [], titles, account: undefined, notes: [], seconds: undefined };
    return { ...facts, ...describe(growth, previous ? cuts : namedCuts(saved), [unfold(saved)]) };
  }

  const { dataset, metric, dissimilarity } = prepared;
  const { size, labels, account, metadata = [], provenance } = dataset;
  const text = `Clustering ${size.toLocaleString("en")} items`;
  const notes = new Set(prepared.notes);
  const onProgress = ({ fraction, note }: Progress) => {
    if (note) notes.add(note);
    onActivity({ text, fraction, note: [...notes].at(-1) });
  };
  const minSamples = job.minSamples && Math.min(job.minSamples, size);
  const options = { labels, describe: dataset.describe, minSamples, previous, cuts, provenance, onProgress };
  const began = performance.now();
  const growth = await (metric
    ? grow(dataset.items as unknown[], { ...options, metric })
    : grow(dissimilarity, options));
  const seconds = (performance.now() - began) / 1000;

  onActivity({ text: "Laying out the items" });
  const grown = describe(growth, cuts, project(prepared, growth.tree));
  const warnings = [...toRemarks(dataset), ...grown.warnings];
  return { ...grown, metadata, titles, account, warnings, notes: [...notes], seconds };
}

/** A saved tree or a table of names, and the cuts to carry its names over for. */
async function readPrevious({ previous: input, minSamples }: Job) {
  if (!input) return { previous: undefined, titles: undefined, cuts: [] };
  const open = async () => {
    const found = await readMetadata(input.file, optionsOf(input));
    const previous = found.kind === "tree" ? fromJson(found.text) : found;
    const named = namedCuts(previous);
    const saved = "columns" in previous ? undefined : previous;
    const titles = Object.keys(saved?.names ?? {});
    // Among mutual reachabilities a height means something else, so its names must wait.
    if (minSamples !== undefined && minSamples !== saved?.minSamples) return { previous, titles, cuts: [] };
    return { previous, titles, cuts: named.length + titles.length === 0 && input.cut ? [input.cut] : named };
  };
  return reading("previous", open());
}

function describe(
  { tree, account, warnings }: { tree: Dendrogram; account?: { text: string }; warnings: readonly string[] },
  cuts: readonly CutOptions[],
  projections: readonly Projection[],
) {
  const remarks = warnings.map((text) => ({ text, about: "previous" as const }));
  return { tree, cuts, projections, growth: account?.text, warnings: remarks };
}
