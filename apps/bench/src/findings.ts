import type { Outcome } from "./outcome.js";

/** Runs the part of a trial that counts. */
export type Time = <Result>(work: () => Result | Promise<Result>) => Promise<Result>;

/** What a trial reports, apart from its time. Its peak memory is its own process's, unless it says otherwise. */
export type Findings = Promise<Omit<Outcome, "seconds">>;
