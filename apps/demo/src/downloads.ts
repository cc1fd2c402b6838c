import { signal } from "@preact/signals";
import { type CutOptions, type Remark, titleOfCut } from "@primlink/core";
import type { Format } from "./offer.js";
import { type Kept, toJob } from "./settings.js";
import type { Shown } from "./workbench.js";
import { ask } from "./worker/ask.js";
import type { Job } from "./worker/messages.js";

type Options = Readonly<Record<string, unknown>>;

/** What the exporters have had to say, and of which result. */
export const told = signal<{ readonly of: Shown["scene"]; readonly remarks: readonly Remark[] }>();

/** The cuts that a saved tree gets names for: those on the list, and the one on the screen. */
export function savedCuts({ settings, scene, exploration }: Shown): Kept[] {
  const cut = settings.cut ?? exploration.cut.value;
  const all = [...settings.kept, { cut, minSamples: scene.tree.minSamples }];
  return [...new Map(all.map((entry) => [titleOfCut(entry.cut), entry])).values()];
}

/** The options of a format that follow from the screen, unless the user sets them. */
export function impliedOptions({ options = {} }: Format, { settings, scene, exploration }: Shown): Options {
  const ending = /\.(\w+)(\.gz)?$/
    .exec(settings.file.name)?.[1]
    .toLowerCase()
    .replace(/^(nd)?json$/, "jsonl");
  return {
    ...(options.metadata?.type === "boolean" && scene.join && { metadata: true }),
    ...(options.colorBy && { colorBy: exploration.colouredColumn.value?.name }),
    ...(options.as?.choices &&
      !options.as.default && {
        as: options.as.choices.find((kind) => kind === ending) ?? options.as.choices[0],
      }),
  };
}

export function endingOf({ name, extensions = [], savesTree }: Format, { as }: Options): string {
  const [own = ".txt"] = as ? [`.${as}`] : extensions;
  // An ending that a table could have too would not tell one download from another.
  return savesTree ? `.tree${own}` : as || /^\.(csv|tsv|txt)$/.test(own) ? `.${name}${own}` : own;
}

/** Saves a result in a format, under the name of its file and of its cut. */
export async function download(shown: Shown, format: Format, options: Options): Promise<void> {
  const { settings, exploration, scene } = shown;
  const { blob, remarks } = await ask("write", [
    jobsFor(shown, format),
    { name: format.name, ...toLists(format, options) },
  ]);
  told.value = { of: scene, remarks };
  const stem = settings.file.name.replace(/(\.tree)?\.\w+(\.gz)?$/, "");
  const link = document.createElement("a");
  link.download =
    stem + (format.isOfCut ? `.${exploration.partition.value.title}` : "") + endingOf(format, options);
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function toLists({ options: specs = {} }: Format, options: Options): Options {
  const split = (text: string) => text.split(",").map((entry) => entry.trim());
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      specs[name].type === "list" && value ? split(String(value)) : value,
    ]),
  );
}

/**
 * A table is of the cut on the screen, and a report also offers the other cuts of its tree. A saved tree names them
 * all. A height means something else under `minSamples`, so the cuts of each other tree are named first, on that tree.
 */
function jobsFor(shown: Shown, { name, savesTree }: Format): Job[] {
  const { settings, scene, exploration } = shown;
  const cut = settings.cut ?? exploration.cut.value;
  const saved = savedCuts(shown);
  const cutsUnder = (count: number | undefined) =>
    saved.flatMap((entry) => (entry.minSamples === count ? entry.cut : []));
  const own = cutsUnder(scene.tree.minSamples);
  const isOther = (other: CutOptions) => titleOfCut(other) !== titleOfCut(cut);
  // Other cuts might want another tree than the one on the screen.
  const pinned =
    own.length > 1 && scene.account ? { ...settings, minSamples: scene.tree.minSamples } : settings;
  if (name === "html") return [toJob(pinned, [cut, ...own.filter(isOther)])];
  if (!savesTree || settings.focus) return [toJob(settings, [cut])];
  const others = [...new Set(saved.map(({ minSamples }) => minSamples))].filter(
    (count) => count !== scene.tree.minSamples,
  );
  const earlier = others.map((minSamples) =>
    toJob({ ...settings, minSamples, fillNoise: undefined }, cutsUnder(minSamples)),
  );
  return [...earlier, toJob(pinned, own)];
}
