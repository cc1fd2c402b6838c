import { batch, computed, signal } from "@preact/signals";
import {
  type CutOptions,
  type Dendrogram,
  isCut,
  isPrimlinkError,
  type MetadataColumn,
  titleOfCut,
} from "@primlink/core";
import { describeClusters } from "@primlink/export-csv";
import { heightOfCut, levelsOf } from "../clusters/levels.js";
import { partitionOf } from "../clusters/partition.js";
import { cutTitled, METHODS, type Method } from "./methods.js";
import { openingCut } from "./opening-cut.js";

/** What a tree's cuts begin from. */
export interface Cuts {
  /** The cut to open on. By default it is the first of `cuts`, or else one with names, or else a telling one. */
  readonly cut?: CutOptions;
  /** Cuts that the user can always go back to. */
  readonly cuts?: readonly CutOptions[];
  /** The known groups, against which each cut is scored. */
  readonly truth?: MetadataColumn;
  /** Gives the tree with lasting names for a cut, where the page knows more of those than the tree. */
  readonly name?: (cut: CutOptions) => Dendrogram;
  /** The plugins' cuts on offer. */
  readonly methods?: readonly Method[];
  /** Hears of each cut that the user asks for. It returns true for one that the page will make, and show later. */
  readonly defer?: (cut: CutOptions) => boolean;
  /** The cut that the fields show, if that may be ahead of the one on the screen. */
  readonly wanted?: () => CutOptions | undefined;
}

/** The cuts that a user made, here or on the command line. One of them may be carried from tree to tree. */
const deliberate = new WeakSet<CutOptions>();

/** The cut of a tree, what follows from it, and the ways to change it. */
export function createCutting(tree: Dendrogram, given: Cuts) {
  const { cuts = [], name, methods = METHODS, defer } = given;
  const levels = levelsOf(tree);
  const divide = (cut: CutOptions) => ({ cut, partition: partitionOf(name?.(cut) ?? tree, cut) });
  for (const cut of cuts) deliberate.add(cut);
  /** Why the last cut that was asked for could not be made. */
  const refusal = signal<string>();
  const attempt = <Done>(work: () => Done) => {
    try {
      const done = work();
      refusal.value = undefined;
      return done;
    } catch (error) {
      if (!isPrimlinkError(error)) throw error;
      refusal.value = error.message;
      return undefined;
    }
  };
  const named = Object.keys(tree.names ?? {}).map((title) => cutTitled(title));
  const first = given.cut ?? cuts[0] ?? named.find(Boolean);
  const current = signal(
    (first && attempt(() => divide(first))) ?? divide(openingCut(tree, levels, given.truth)),
  );
  const cut = computed(() => current.value.cut);
  const wanted = computed(() => given.wanted?.() ?? cut.value);
  const partition = computed(() => current.value.partition);

  /** Takes the cut that a function makes. If that or the tree refuses, the cut stays and `refusal` says why. */
  const tryCut = (make: () => CutOptions) =>
    batch(() => {
      const made = attempt(make);
      if (!made) return false;
      deliberate.add(made);
      // One title means one cut: the run's own may be of more items than are here, or have its noise filled in.
      const own = cuts.find((other) => isCut(other) && titleOfCut(other) === titleOfCut(made));
      return defer?.(made) || showCut(own ?? made);
    });

  /** Puts a cut on the screen, unless the tree refuses it. */
  const showCut = (made: CutOptions) => {
    const divided = attempt(() => divide(made));
    if (divided) current.value = divided;
    return divided !== undefined;
  };

  /** Gives the way back to the present cut. */
  const rememberCut = () => {
    const [present, ahead] = [current.value, wanted.value];
    return () => {
      if (!defer?.(ahead)) current.value = present;
    };
  };

  /** Changes the height, k or minimum size, unless that would leave none of them. */
  const adjustCut = (changes: CutOptions) => {
    // A cut that the page chose should not constrain what the user asks for.
    const isPlugins = isCut(wanted.value) && wanted.value.name !== "";
    const isFresh = isPlugins || (!deliberate.has(wanted.value) && changes.noise === undefined);
    const { height, k, minSize, noise } = wanted.value;
    const kept = Object.entries({ height, k, minSize, noise }).filter(([, value]) => value !== undefined);
    const next: CutOptions = { ...Object.fromEntries(isFresh ? [] : kept), ...changes };
    if ((next.height ?? next.k ?? next.minSize) === undefined) return false;
    return tryCut(() => ({ ...next, noise: next.minSize !== undefined && next.noise }));
  };

  return {
    ...{ levels, cuts, methods, cut, wanted, partition, refusal, tryCut, showCut, adjustCut, rememberCut },
    /** Where the cut is drawn. A plugin's cut has a height only if it was given one. */
    cutHeight: computed(() => (isCut(cut.value) ? cut.value.height : heightOfCut(tree, levels, cut.value))),
    overview: computed(() => describeClusters(tree, partition.value.clusters)),
  };
}
