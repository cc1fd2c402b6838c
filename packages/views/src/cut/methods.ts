import { type Cut, type CutOptions, isCut, type OptionSpecs, titleOfCut } from "@primlink/core";
import { genie } from "@primlink/cut-genie";
import { hdbscanCut } from "@primlink/cut-hdbscan";

type Options = Readonly<Record<string, unknown>>;

/** A plugin's cut that a page can make. Its fields come from its definition. */
export interface Method {
  readonly title: string;
  readonly make: ((options: Options) => Cut) & {
    readonly definition: { name: string; options?: OptionSpecs };
  };
  /** The options to begin with, given the number of items, and the clusters and the height on the screen. */
  readonly suggest: (size: number, count: number, height: number | undefined) => Options;
}

/** The cuts on offer, besides those by height, k and minimum size. */
export const METHODS: readonly Method[] = [
  {
    title: "HDBSCAN*",
    make: hdbscanCut,
    suggest: (size) => ({ minSize: size < 500 ? 5 : size < 20_000 ? 15 : 50 }),
  },
  {
    title: "Genie",
    make: genie,
    suggest: (size, count) => ({ k: Math.min(size, count > 1 && count <= 20 ? count : 5) }),
  },
];

/** The method that makes cuts like this one, if the page has it. */
export function methodOf(cut: CutOptions, methods = METHODS): Method | undefined {
  return methods.find(({ make }) => isCut(cut) && make.definition.name === cut.name);
}

/** The cut on offer that has a title, such as `hdbscan_min_size_15`. */
export function cutTitled(title: string, methods = METHODS): Cut | undefined {
  const { make } = methods.find(({ make }) => title.startsWith(`${make.definition.name}_`)) ?? {};
  const found = Object.entries(make?.definition.options ?? {}).flatMap(([name, { type }]) => {
    const words = name.replace(/[A-Z]/g, "_$&").toLowerCase();
    const match = new RegExp(`_${words}(?:_([^_]+)|$)`).exec(title);
    if (!match) return [];
    return {
      at: match.index,
      name,
      value: type === "boolean" ? match[1] !== "false" : type === "number" ? Number(match[1]) : match[1],
    };
  });
  const options = found.sort((a, b) => a.at - b.at).map(({ name, value }) => [name, value]);
  try {
    const cut = make?.(Object.fromEntries(options));
    return cut && titleOfCut(cut) === title ? cut : undefined;
  } catch {
    return undefined;
  }
}

const TITLES: Readonly<Record<string, string>> = {
  k: "Clusters (k)",
  minSize: "Minimum size",
  maxSize: "Greatest size",
  minSamples: "Minimum samples",
  fillNoise: "Noise filled",
  allowSingle: "Allow one cluster",
  threshold: "Gini threshold",
  eom: "Most stable",
  leaf: "Leaves",
};

/** What an option's field, or one of its choices, is called. */
export function titleOfOption(name: string): string {
  return (
    TITLES[name] ??
    name[0].toUpperCase() +
      name.slice(1).replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  );
}

/** A cut in words, such as "height 7" or "HDBSCAN*, minimum size 15". Its numbers are exact, so they can be typed in. */
export function describeCut(cut: CutOptions): string {
  const words = Object.entries(isCut(cut) ? cut.options : cut).flatMap(([name, value]) => {
    const title = name === "k" ? "k" : titleOfOption(name).toLowerCase();
    if (value === undefined || value === false) return [];
    return value === true ? title : `${title} ${value}`;
  });
  return [...(isCut(cut) ? [methodOf(cut)?.title ?? cut.name] : []), ...words].filter(Boolean).join(", ");
}
