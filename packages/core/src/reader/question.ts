/** One way to answer a question. */
export interface Choice {
  /** A few words for a button, such as "Distances". */
  readonly title: string;
  /** The options of `read` that select it, such as `{ kind: "matrix" }`. */
  readonly options: Readonly<Record<string, string | number | boolean | readonly string[]>>;
}

/** What a file leaves open. It is plain data, so the command line can print flags and a page can show buttons. */
export interface Question {
  /** What is in doubt, in whole sentences that name no flag. */
  readonly text: string;
  readonly choices: readonly Choice[];
}
