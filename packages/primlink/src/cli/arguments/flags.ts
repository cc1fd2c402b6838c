import type { CutOptions } from "@primlink/core";
import type { ReadOptions } from "@primlink/read";
import type { Setting } from "./settings.js";

/** The flags that every stage may need. */
export interface CommonFlags {
  readonly plugin?: readonly string[];
  readonly settings?: readonly Setting[];
  readonly quiet?: boolean;
}

/** How to read a file. Most go by the reader's own names. */
export interface ReadingFlags extends CommonFlags, Omit<ReadOptions, "labels"> {
  readonly input?: ReadOptions["kind"];
  readonly labels?: string;
}

/** What to join to the items. */
export interface MetadataFlags extends CommonFlags, Pick<ReadOptions, "dateOrder"> {
  readonly metadata?: readonly string[];
  readonly metadataKey?: string;
  readonly metadataSheet?: string;
}

/** How to build a tree. */
export interface ClusteringFlags extends CommonFlags {
  readonly metric?: string;
  readonly engine?: string;
  readonly threads?: number;
  readonly start?: string;
  readonly minSamples?: number;
  readonly maxHeight?: number;
}

/** How to cut it. */
export interface CuttingFlags extends CommonFlags {
  /** From --k and --height, in the order typed. */
  readonly cuts?: readonly CutOptions[];
  readonly minSize?: readonly number[];
  readonly noise?: boolean;
  readonly cut?: string;
}

/** What to write, and where. */
export interface WritingFlags extends CommonFlags {
  readonly format?: string;
  readonly output?: readonly string[];
}

/** The flags of every command, parsed. */
export interface Flags extends ReadingFlags, MetadataFlags, ClusteringFlags, CuttingFlags, WritingFlags {
  readonly previous?: string;
  readonly subtree?: readonly string[];
  readonly tree?: string;
  readonly guard?: boolean;
}
