import { max, median } from "d3-array";
import type { Outcome } from "./outcome.js";

/** How one contender fared on one input. A figure that was not measured is NaN. */
export class Standing {
  readonly runs: Outcome[] = [];
  /** Why it has no time: the limit that it passed, in seconds, or a failure. */
  stopped?: number | "failed";

  constructor(readonly name: string) {}

  /** The median time. */
  get seconds(): number {
    return this.stopped === undefined ? (median(this.runs, (run) => run.seconds) ?? Number.NaN) : Number.NaN;
  }

  get peakBytes(): number {
    return max(this.runs, (run) => run.peakBytes) ?? Number.NaN;
  }

  /** What its runs found, which does not vary. */
  get findings(): Partial<Outcome> {
    return this.runs[0] ?? {};
  }
}
