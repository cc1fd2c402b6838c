import { answer } from "@primlink/analysis";
import { type CutOptions, isCut, titleOfCut } from "@primlink/core";
import { cutTitled } from "@primlink/views";
import type { Example } from "./examples/examples.js";
import { methods } from "./offer.js";
import { ask } from "./worker/ask.js";
import type { Activity, Job } from "./worker/messages.js";

/** A cut on the user's list, and the `minSamples` of the tree that it is a cut of. */
export interface Kept {
  readonly cut: CutOptions;
  readonly minSamples?: number;
}

/** All that the controls show. */
export interface Settings extends Omit<Job, "cuts"> {
  /** Until there is one, the views choose it. */
  readonly cut?: CutOptions;
  readonly kept: readonly Kept[];
  readonly example?: Example;
}

/** The request that some settings stand for. */
export function toJob({ cut, kept: _, example: __, ...job }: Settings, cuts = cut ? [cut] : []): Job {
  return { ...job, cuts: cuts.map((one) => (isCut(one) ? { name: one.name, ...one.options } : one)) };
}

/** The settings that go with a cut that the user has asked for. A kept one brings its `minSamples` along. */
export function withCut(settings: Settings, cut: CutOptions): Settings {
  const kept = settings.kept.find((entry) => entry.cut === cut);
  const nameOf = (of: CutOptions | undefined) => (of && isCut(of) ? of.name : undefined);
  const own = kept ? kept.minSamples : nameOf(cut) === nameOf(settings.cut) ? settings.minSamples : undefined;
  const isImplied = kept && isCut(cut) && own === (cut.options.minSamples ?? cut.minSize);
  const fillNoise = mayLeaveNoise(cut) ? settings.fillNoise : undefined;
  return { ...settings, cut, minSamples: isImplied ? undefined : own, fillNoise };
}

/** The changes that take away the metric, and its options with it. */
export function withoutMetric({ metric, options = {} }: Settings): Partial<Settings> {
  const others = Object.entries(options).filter(([path]) => !path.startsWith(`${metric}.`));
  return { metric: undefined, weights: undefined, options: Object.fromEntries(others) };
}

export function mayLeaveNoise(cut: CutOptions): boolean {
  return isCut(cut) || cut.noise === true;
}

/** A table with a latitude and a longitude starts as places, which is the answer to the remark that they draw. */
export async function followPlaces(
  settings: Settings,
  onActivity: (now: Activity) => void,
): Promise<Settings> {
  if (settings.metric || settings.weights || settings.read.standardize) return settings;
  const found = await ask("findAnswer", [toJob(settings), "PLACES_AS_NUMBERS"], onActivity);
  return found ? (answer(settings as never, found) as Settings) : settings;
}

/** The cuts that a previous run named go on the list. The first is shown, unless the one on the screen is among them. */
export async function followPrevious(settings: Settings): Promise<Settings> {
  const listed = settings.previous ? await ask("listNamed", [settings.previous]) : [];
  const named = listed.flatMap(({ cut: given, minSamples }) => {
    const cut = typeof given === "string" ? cutTitled(given, methods) : given;
    return cut ? { cut, minSamples } : [];
  });
  const among = (cut: CutOptions | undefined) =>
    cut && named.find((entry) => titleOfCut(entry.cut) === titleOfCut(cut));
  const kept = [...named, ...settings.kept.filter(({ cut }) => !among(cut))];
  return named.length > 0 ? withCut({ ...settings, kept }, (among(settings.cut) ?? named[0]).cut) : settings;
}
