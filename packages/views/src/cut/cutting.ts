import { batch, computed, signal } from "@preact/signals";
import { type CutOptions, type Dendrogram, isCut, isPrimlinkError } from "@primlink/core";
import { describeClusters } from "@primlink/export-csv";
import { heightOfCut, levelsOf } from "../clusters/levels.js";
import { partitionOf } from "../clusters/partition.js";
import { cutTitled } from "./methods.js";
import { openingCut } from "./opening-cut.js";

/** What a tree's cuts begin from. */
export interface Cuts {
  /** The cut to open on. By default it is the first of `cuts`, or else one with names, or else a telling one. */
  readonly cut?: CutOptions;
  /** Cuts that the user can always go back to. */
  readonly cuts?: readonly CutOptions[];
  /** The titles of the cuts that have lasting names; by default, those in the tree. */
  readonly titles?: readonly string[];
  /** Gives the tree with lasting names for a cut, where the page can work those out. */
  readonly name?: (cut: CutOptions) => Dendrogram;
}

/** The cuts that a user made, here or on the command line. One of them may be carried from tree to tree. */
const deliberate = new WeakSet<CutOptions>();

/** The cut of a tree, what follows from it, and the ways to change it. */
export function createCutting(tree: Dendrogram, { cut: first, cuts = [], titles, name }: Cuts) {
  const levels = levelsOf(tree);
  const divide = (cut: CutOptions) => ({ cut, partition: partitionOf(name?.(cut) ?? tree, cut) });
  for (const cut of cuts) deliberate.add(cut);
  /** Why the last cut that was asked for could not be made. */
  const refusal = signal<string>();
  const attempt = (make: () => CutOptions) => {
    try {
      const divided = divide(make());
      refusal.value = undefined;
      return divided;
    } catch (error) {
      if (!isPrimlinkError(error)) throw error;
      refusal.value = error.message;
      return undefined;
    }
  };
  const asked = first ?? cuts[0] ?? (titles ?? Object.keys(tree.names ?? {})).map(cutTitled).find(Boolean);
  const current = signal((asked && attempt(() => asked)) ?? divide(openingCut(tree, levels)));
  const cut = computed(() => current.value.cut);
  const partition = computed(() => current.value.partition);

  /** Takes the cut that a function makes. If that or the tree refuses, the cut stays and `refusal` says why. */
  const tryCut = (make: () => CutOptions) =>
    batch(() => {
      const divided = attempt(make);
      if (!divided) return false;
      current.value = divided;
      deliberate.add(divided.cut);
      return true;
    });

  /** Gives the way back to the present cut. */
  const rememberCut = () => {
    const present = current.value;
    return () => {
      current.value = present;
    };
  };

  /** Changes the height, k or minimum size, unless that would leave none of them. */
  const adjustCut = (changes: CutOptions) => {
    // A cut that the page chose should not constrain what the user asks for.
    const isFresh = isCut(cut.value) || (!deliberate.has(cut.value) && changes.noise === undefined);
    const next = { ...(isFresh ? {} : cut.value), ...changes };
    if ((next.height ?? next.k ?? next.minSize) === undefined) return false;
    return tryCut(() => ({ ...next, noise: next.minSize !== undefined && next.noise }));
  };

  return {
    ...{ levels, cuts, cut, partition, refusal, tryCut, adjustCut, rememberCut },
    /** Where the cut is drawn. A plugin's cut has a height only if it was given one. */
    cutHeight: computed(() => (isCut(cut.value) ? cut.value.height : heightOfCut(tree, levels, cut.value))),
    overview: computed(() => describeClusters(tree, partition.value.clusters)),
  };
}
