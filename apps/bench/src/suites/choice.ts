import { least, sort } from "d3-array";
import type { Bench, Suite } from "../bench.js";
import { dimensions, duration, figure } from "../format.js";
import { Standing } from "../standing.js";
import { trial } from "../trial.js";
import type { Input, Variant } from "../trials/choose.js";
import { SUBJECTS, type Subject } from "./choice-cases.js";
import { writeTexts } from "./text-targets.js";

/** The choice may take this many times the best engine's time. No one minds the difference below some seconds. */
const TOLERATED = 1.5;
const NEGLIGIBLE_SECONDS = 0.2;
/** An engine whose own estimate is this many times the chosen one's time is not run. */
const HOPELESS = 20;

/** The plain tree comes first, since its median height is the ceiling. */
const VARIANTS: Record<string, (medianHeight?: number) => Variant> = {
  plain: () => ({}),
  "minSamples 10": () => ({ minSamples: 10 }),
  "minSamples 200": () => ({ minSamples: 200 }),
  ceiling: (maxHeight) => ({ maxHeight }),
  "low ceiling": (height = 0) => ({ maxHeight: height / 8 }),
  growing: () => ({ newShare: 0.05 }),
};

/** Whether `cluster` picks the fastest engine. */
export const choice: Suite = {
  name: "choice",
  description: `The automatic choice beside every bundled engine that takes the job, from the items to the spanning tree. The ceiling is the plain tree's median height, the low one is an eighth of that, and growing spans a twentieth of the items against the rest. An engine is cut off once it has lost, and is not run if it estimates ${HOPELESS} times as long, or if the choice takes under ${TOLERATED} × ${NEGLIGIBLE_SECONDS} s. Estimates, for one thread, are in brackets. A miss is timed again.`,
  cases: Object.keys(SUBJECTS),
  headings: ["Data", "Shape", "Metric", "Asked", "Chosen", "Others", "Chosen ÷ best", "Met"],
  async *rows(bench) {
    for (const [name, subjects] of Object.entries(SUBJECTS)) {
      for (const subject of bench.wants(name) ? subjects : []) yield* tryVariants(bench, subject);
    }
  },
};

async function* tryVariants(bench: Bench, subject: Subject): AsyncGenerator<string[]> {
  const { input, shape } = await prepare(bench, subject);
  const cells = ["kind" in subject ? subject.kind : subject.name, dimensions(shape), subject.metric];
  let medianHeight: number | undefined;
  for (const [asked, toVariant] of Object.entries(VARIANTS)) {
    const variant = toVariant(medianHeight);
    if ((variant.minSamples ?? 0) > shape.rows) continue;
    const [chosen, ...others] = await raceEngines(bench, [...cells, asked].join(", "), {
      ...input,
      ...variant,
    });
    medianHeight ??= chosen.findings.medianHeight;
    const { engine = "", estimates = {} } = chosen.findings;
    const show = (standing: Standing, name: string) =>
      `${name} ${duration(standing) || "not run"} (${figure(estimates[name])})`;
    const ratio = ratioToBest(chosen, others);
    yield [
      ...[...cells, asked, show(chosen, engine), others.map((other) => show(other, other.name)).join("; ")],
      ...[figure(ratio, "×"), ratio <= TOLERATED ? "yes" : "no"],
    ];
  }
}

async function prepare(bench: Bench, subject: Subject) {
  if ("kind" in subject) {
    const file = await bench.generate(subject);
    return { input: { file, metric: subject.metric }, shape: file };
  }
  const { path, rows } = await writeTexts(bench, subject);
  return { input: { lines: path, metric: subject.metric }, shape: { rows, columns: 1 } };
}

/** The standing of the automatic choice, and then those of the other engines. */
async function raceEngines(bench: Bench, title: string, job: Input & Variant): Promise<Standing[]> {
  const { patience, threads, repeats } = bench.settings;
  const time = (standing: Standing, engine: string | undefined, limit: number) =>
    bench.time(title, standing, trial("choose", { ...job, threads, engine }), limit);
  const chosen = new Standing("automatic");
  await time(chosen, undefined, patience);
  const { engine, estimates = {} } = chosen.findings;
  const rivals = Object.keys(estimates).filter((name) => name !== engine);
  const others = sort(rivals, (name) => estimates[name]).map((name) => new Standing(name));
  for (const other of chosen.seconds > TOLERATED * NEGLIGIBLE_SECONDS ? others : []) {
    if ((estimates[other.name] as number) < HOPELESS * chosen.seconds)
      await time(other, other.name, chosen.seconds);
  }
  const best = least(others, ({ seconds }) => seconds);
  for (let run = 1; best && run < repeats && ratioToBest(chosen, others) > TOLERATED; run++) {
    await time(chosen, undefined, patience);
    await time(best, best.name, patience);
  }
  bench.compare(title, [chosen, ...others]);
  return [chosen, ...others];
}

function ratioToBest(chosen: Standing, others: readonly Standing[]): number {
  return chosen.seconds / Math.min(chosen.seconds, ...others.map(({ seconds }) => seconds || Infinity));
}
