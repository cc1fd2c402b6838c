/** One way to answer a remark. */
export interface Answer {
  /** A few words for a button, such as "Use haversine". */
  readonly title: string;
  /** What to change in the request, such as `{ metric: "haversine" }` or `{ read: { kind: "matrix" } }`. */
  readonly changes: Readonly<Record<string, unknown>>;
}

/** Something that a run has to say. It is plain data, so a terminal can print flags and a page can show buttons. */
export interface Remark {
  /** A stable name for its kind, such as "POOR_BRIDGE". */
  readonly code: string;
  /** A warning puts the result in doubt. A note only tells how it came about. */
  readonly level: "note" | "warning";
  /** Whole sentences. They name options between backticks, as a program spells them: `skip`, `kind: "matrix"`. */
  readonly text: string;
  readonly answers: readonly Answer[];
}
