import { type Dissimilarity, type Problem, prim, widestGap } from "@primlink/core";
import { LONGEST } from "./pool.js";
import { findSubjects, type StringsGeometry, type Subject } from "./subject.js";

/** The strings to search, and what that takes. */
export interface Plan extends Subject {
  /** No pair within the ceiling has a greater gap. */
  readonly widest: number;
  /** About how long one thread needs. */
  readonly seconds: number;
  /** The same, to set against other engines' figures. */
  readonly cost: number;
}

const SECONDS_TO_START = 0.005;
/** For a whole composition, measured on the calling thread. */
const SECONDS_PER_CANDIDATE = { cheap: 2e-7, costly: 1e-5 };
/** More very long strings than this are better shared among threads by an engine that calls the metric. */
const FEW_GIANTS = 16;
const SAMPLED_PAIRS = 2048;

/** The cost is asked several times before the run, and one sample serves them all. */
const known = new WeakMap<Dissimilarity, Map<string, Plan | undefined>>();

/** The cheapest way to take a problem, if it has any strings. In a composition, that is by its most selective part. */
export function choosePlan(problem: Problem): Plan | undefined {
  const { dissimilarity, split, maxHeight, minSamples, cores } = problem;
  const plans = known.get(dissimilarity) ?? new Map<string, Plan | undefined>();
  const key = String([split, maxHeight, minSamples, !cores]);
  if (!plans.has(key)) {
    const all = findSubjects(dissimilarity).flatMap((subject) => planFor(subject, problem) ?? []);
    known.set(dissimilarity, plans.set(key, all.sort((a, b) => a.cost - b.cost)[0]));
  }
  return plans.get(key);
}

function planFor(subject: Subject, problem: Problem): Plan | undefined {
  const { geometry, isExact } = subject;
  const { dissimilarity, maxHeight, minSamples } = problem;
  const { size } = dissimilarity;
  const widest = geometry.heightAt === Number ? (maxHeight ?? Infinity) : widestGap(geometry, maxHeight);
  if (isExact ? problem.cores && !geometry.heightAt : widest === Infinity) return undefined;
  // Candidates are measured at once, which an asynchronous part cannot be.
  if (dissimilarity.costly?.parts.some((part) => part.request)) return undefined;
  const split = minSamples ? undefined : problem.split;
  const pairs =
    (minSamples ? 2 : 1) * (split === undefined ? (size * (size - 1)) / 2 : split * (size - split));
  const { meanLength, giants } = surveyLengths(geometry.texts);
  const searching = size * (1e-6 + meanLength * 2e-8) + pairs * secondsPerPair(geometry, meanLength, widest);
  const seconds = SECONDS_TO_START + searching;
  if (giants > FEW_GIANTS) return { ...subject, widest, seconds, cost: seconds + giants * size * 1e-3 };
  if (!isExact) {
    const candidates = pairs * shareOfCandidates(geometry, { dissimilarity, split }, widest);
    const measuring = candidates * SECONDS_PER_CANDIDATE[dissimilarity.costly ? "costly" : "cheap"];
    return { ...subject, widest, seconds, cost: seconds + measuring };
  }
  // Engines that call the metric reckon with a cheap pair, whatever the length. Where there is work to speak of, this
  // one is faster than all of them, so it stays below the least that they would say.
  const least = Math.min(
    SECONDS_TO_START + size * 2e-6,
    0.1 * (prim.cost({ dissimilarity, split }) as number),
  );
  return {
    ...subject,
    widest,
    seconds,
    cost: searching > SECONDS_TO_START ? Math.min(seconds, least) : seconds,
  };
}

function surveyLengths(texts: readonly string[]): { meanLength: number; giants: number } {
  let characters = 0;
  const giants = new Set<string>();
  for (let item = 0; item < texts.length; item++) {
    if (texts[item].length > LONGEST) giants.add(texts[item]);
    else characters += texts[item].length;
  }
  return { meanLength: Math.max(characters / texts.length, 1), giants: giants.size };
}

/** The share of pairs that must be compared falls steeply with the ceiling. Fitted to words, names and sentences. */
function secondsPerPair({ measure }: StringsGeometry, length: number, widest: number): number {
  const toCompare = length * Math.ceil(length / 32) * 2e-9;
  if (measure === "jaroWinkler") return 0.5e-9 + toCompare * Math.min(widest / 0.25, 1) ** 4;
  return toCompare * Math.min((measure === "share" ? widest : widest / length) / 0.6, 1) ** 5;
}

/** Without a split, items at 0 from each other take no time to speak of. */
function shareOfCandidates(
  { gapOf }: StringsGeometry,
  { dissimilarity, split }: Problem,
  widest: number,
): number {
  const { size, distance, costly } = dissimilarity;
  const isCopy = (i: number, j: number) => split === undefined && !costly && distance(i, j) === 0;
  const count = Math.min(SAMPLED_PAIRS, size);
  let [state, near] = [1, 0];
  const draw = (first: number, end: number) => {
    state = Math.imul(state, 747_796_405) + 2_891_336_453;
    return first + Math.floor(((state >>> 0) / 2 ** 32) * (end - first));
  };
  for (let pair = 0; pair < count && split !== size; pair++) {
    const [i, j] = [draw(0, split ?? size), draw(split ?? 0, size)];
    if (i !== j && gapOf(i, j, widest) <= widest && !isCopy(i, j)) near++;
  }
  return near / count;
}
