import { batch, computed, signal } from "@preact/signals";
import { answer } from "@primlink/analysis";
import {
  type Answer,
  type CutOptions,
  createDendrogram,
  isCut,
  type Remark,
  titleOfCut,
} from "@primlink/core";
import { type Exploration, explore } from "@primlink/views";
import type { Example } from "./examples/examples.js";
import { methods } from "./offer.js";
import { followPlaces, followPrevious, type Settings, toJob, withCut } from "./settings.js";
import { ask, interrupt } from "./worker/ask.js";
import type { Activity, Failure, Outcome, Scene } from "./worker/messages.js";

/** A result, and the settings that gave it. */
export interface Shown {
  readonly settings: Settings;
  readonly scene: Scene;
  readonly remarks: readonly Remark[];
  readonly exploration: Exploration;
}

/** What is on the screen. A failed or cancelled run leaves it alone. */
export const shown = signal<Shown>();
/** What the controls show. They are those of `shown`, unless there is an `activity` or a `failure`. */
export const settings = signal<Settings>();
export const activity = signal<Activity>();
export const failure = signal<Failure>();
/** Whether the worker has yet to name and judge a cut that the page has made by itself. */
const isCatchingUp = signal(false);
export const isBusy = computed(() => activity.value !== undefined || isCatchingUp.value);

/** A cut that is being typed or dragged goes to the worker once it has stood for this many milliseconds. */
const PAUSE = 150;
/** Only the latest run may show anything. */
let latest = 0;
/** The lasting names that came with the last outcome. */
let names: Outcome["names"];

/** Clusters a file that the user brought. */
export function openFile(file: File): void {
  run({ file, read: {}, kept: [] });
}

/** Clusters an example, and shows it at its own cut. */
export function openExample(example: Example): void {
  const { fileName, write, writeMetadata, cut, metric, truth } = example;
  const metadata = writeMetadata && { source: new File([writeMetadata()], "metadata.csv") };
  run(async () => ({
    file: new File([await write()], fileName),
    read: {},
    kept: [],
    metadata,
    example,
    ...{ cut, metric, truth },
  }));
}

/** Clusters the same file again with other settings. */
export function revise(changes: Partial<Settings>, pause = 0): void {
  if (settings.value) run({ ...settings.value, ...changes }, pause);
}

/** The same for a setting that is being typed. */
export function reviseSoon(changes: Partial<Settings>): void {
  revise(changes, PAUSE);
}

export function reviseReading(changes: Settings["read"]): void {
  revise({ read: { ...settings.value?.read, ...changes } });
}

/** Takes one of a remark's answers. The page has one cut at a time, and weights only in place of a metric. */
export function follow(chosen: Answer): void {
  const { cuts: [cut] = [], ...changes } = chosen.changes as { cuts?: (CutOptions & { name?: string })[] };
  const answered: Settings = answer(settings.value as never, { ...chosen, changes });
  const { name, ...options } = cut ?? {};
  const made = methods.find(({ make }) => make.definition.name === name)?.make(options) ?? cut;
  run({ ...answered, ...("metric" in changes && { weights: undefined }), ...(made && { cut: made }) });
}

/** Changes the list of cuts, on which only the downloads depend. */
export function keep(cuts: readonly CutOptions[]): void {
  const { settings: present, scene, exploration } = shown.value as Shown;
  const kept = cuts.map((cut) => {
    const own = { cut: present.cut ?? exploration.cut.value, minSamples: scene.tree.minSamples };
    return present.kept.find((entry) => entry.cut === cut) ?? own;
  });
  amend({ kept });
}

/** Cancels the run or dismisses its failure, and returns the settings to those of the screen. */
export function abandon(): void {
  latest++;
  interrupt();
  batch(() => {
    settings.value = shown.value?.settings;
    activity.value = failure.value = undefined;
    isCatchingUp.value = false;
  });
}

/** Changes the settings in a way that the screen has followed already. */
function amend(changes: Partial<Settings>): void {
  const [before, asked] = [shown.value as Shown, settings.value];
  const amended = { ...before.settings, ...changes };
  batch(() => {
    shown.value = { ...before, settings: amended };
    if (asked?.file === amended.file)
      settings.value = asked === before.settings ? amended : { ...asked, ...changes };
  });
}

/** The views make a plain cut of the tree that they have. For any other, or while settings are ahead, the worker must. */
function defer(cut: CutOptions): boolean {
  const before = (shown.value as Shown).settings;
  const isRunning = activity.value !== undefined && settings.value?.file === before.file;
  const next = withCut(isRunning ? (settings.value as Settings) : before, cut);
  const needsItems = ({ cut, fillNoise, focus }: Settings) => (cut && isCut(cut)) || fillNoise || focus;
  // Or a saved cut would show its bare numbers for a moment, which look like lasting names.
  const hasNames = before.previous && before.kept.some((entry) => entry.cut === cut);
  if (
    activity.value ||
    hasNames ||
    needsItems(before) ||
    needsItems(next) ||
    next.minSamples !== before.minSamples
  ) {
    run(next, PAUSE);
    return true;
  }
  failure.value = undefined;
  settings.value = before;
  // Only once the views have taken the cut is it known to be a valid one.
  queueMicrotask(catchUp);
  return false;
}

async function catchUp(): Promise<void> {
  const { exploration, scene } = shown.value as Shown;
  amend({ cut: exploration.cut.value });
  isCatchingUp.value = true;
  await attempt(PAUSE, () => ask("analyse", [toJob(settings.value as Settings), scene.id]));
}

function run(wanted: Settings | (() => Promise<Settings>), pause = 0): void {
  if (activity.value) interrupt();
  batch(() => {
    if (typeof wanted !== "function") settings.value = wanted;
    failure.value = undefined;
    activity.value = { text: "Starting" };
  });
  attempt(pause, async (isLatest) => {
    const onActivity = (now: Activity) => {
      if (isLatest()) activity.value = now;
    };
    const before = shown.value?.settings;
    let next = typeof wanted === "function" ? await wanted() : wanted;
    if (isLatest() && next.file !== before?.file) next = await followPlaces(next, onActivity);
    if (isLatest() && next.previous?.source !== before?.previous?.source) next = await followPrevious(next);
    if (!isLatest()) return undefined;
    settings.value = next;
    return ask("analyse", [toJob(next), shown.value?.scene.id], onActivity);
  });
}

/** Shows what some work gives, or why it failed, unless later work has begun. */
async function attempt(
  pause: number,
  work: (isLatest: () => boolean) => Promise<Outcome | undefined>,
): Promise<void> {
  const own = ++latest;
  const isLatest = () => own === latest;
  if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
  try {
    const outcome = isLatest() && (await work(isLatest));
    if (outcome && isLatest()) batch(() => show(settings.value as Settings, outcome));
  } catch (error) {
    if (isLatest())
      failure.value = error instanceof Error ? { text: error.message, answers: [] } : (error as Failure);
  }
  if (!isLatest()) return;
  activity.value = undefined;
  isCatchingUp.value = false;
}

function show(given: Settings, { scene: fresh, divided, remarks, ...outcome }: Outcome): void {
  const before = shown.value;
  const cut = divided
    ? { ...given.cut, name: divided.name, options: divided.options, divide: () => divided.division }
    : given.cut;
  names = outcome.names;
  // The same tree keeps its views, and so its zoom. One that was only built again after a cancelled run does too.
  const isSame = before && (!fresh || !activity.value);
  const scene = fresh ?? (before as Shown).scene;
  const exploration = isSame ? before.exploration : open(given, scene, cut, before);
  // The views have a cut of their own making already, and lack only such names as are not its numbers.
  if (isSame && cut && (activity.value || given.previous || !scene.account)) exploration.showCut(cut);
  shown.value = { settings: given, scene, remarks, exploration };
  // The views have opened a saved tree on one of its named cuts, which the request should then ask for.
  if (!given.cut && scene.cuts.length > 0) queueMicrotask(catchUp);
}

/** A new tree of the same file keeps its colours. */
function open(
  { file, example }: Settings,
  scene: Scene,
  cut: CutOptions | undefined,
  before: Shown | undefined,
): Exploration {
  const tree = createDendrogram(scene.tree);
  const isSameFile = before?.settings.file === file;
  return explore(tree, {
    ...scene,
    ...{ cut, methods, defer },
    wanted: () => (settings.value?.file === file ? settings.value.cut : undefined),
    name: (cut) => (names?.[titleOfCut(cut)] ? createDendrogram({ ...tree, names }) : tree),
    colorBy: isSameFile ? before.exploration.colouredColumn.value?.name : example?.colorBy,
  });
}
