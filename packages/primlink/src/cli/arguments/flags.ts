import type { Request } from "@primlink/analysis";
import type { CutOptions } from "@primlink/core";
import type { ReadOptions } from "@primlink/read";
import type { Setting } from "./values.js";

type AsRequested = Pick<
  Request,
  "minSamples" | "maxHeight" | "sharedNeighbours" | "threads" | "fillNoise" | "focus" | "subtree" | "truth"
>;

/** The flags of every command, parsed. Most go by the names of a request's options. */
export interface Flags extends AsRequested, Omit<ReadOptions, "labels" | "show"> {
  readonly input?: ReadOptions["kind"];
  readonly labels?: string;
  readonly metric?: string;
  readonly engine?: string;
  readonly start?: string;
  /** From --k and --height, in the order typed. */
  readonly cuts?: readonly CutOptions[];
  readonly minSize?: readonly number[];
  readonly noise?: boolean;
  readonly cut?: string;
  readonly show?: readonly string[];
  readonly metadata?: readonly string[];
  readonly metadataKey?: string;
  readonly metadataSheet?: string;
  readonly previous?: string;
  readonly tree?: string;
  readonly format?: string;
  readonly output?: readonly string[];
  readonly guard?: boolean;
  readonly settings?: readonly Setting[];
  readonly plugin?: readonly string[];
  readonly quiet?: boolean;
}
