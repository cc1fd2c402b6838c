import type { ReadOptions } from "../options.js";
import type { Reading } from "../reading.js";

/** What the first pass over a file leaves for the next. It holds on to none of the items. */
export interface Origin extends Pick<Reading, "kind" | "size" | "lines" | "kept"> {
  readonly options: ReadOptions;
  /** Whether the text turned out to be Windows-1252, which its beginning need not show. */
  readonly isWestern: boolean;
  /** Whether the source is an array whose elements were the items. */
  readonly isBare: boolean;
  /** Of the source, in bytes or in elements. */
  readonly length: number | undefined;
}
