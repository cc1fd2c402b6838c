import type { Dissimilarity, Recipe } from "../metric/dissimilarity.js";
import type { Items } from "../metric/items.js";
import type { Cell } from "./cell.js";
import type { ReadContext } from "./container.js";

/** A row of cells, from any container. Past its end, cells are empty. */
export interface Row {
  /** Its number from 1 in the file. */
  readonly line: number;
  readonly length: number;
  /** A cell as its container gave it. In delimited text, that is its text. */
  cell(column: number): Cell;
  /** A cell as text, without the spaces around it. */
  text(column: number): string;
  /** NaN unless the cell is a number, or spells one. */
  number(column: number): number;
}

/** Rows of one width, without their titles and header. */
export interface Table {
  /** A name per column: "" where the header has none, and the column's number from 1 where there is no header. */
  readonly names: readonly string[];
  readonly hasHeader: boolean;
  /** The first rows, up to a thousand. */
  readonly sample: readonly Row[];
  /** Whether the sample is all there is. */
  readonly isComplete: boolean;
  /** All the rows, the sample included, in batches. It can be read once. */
  readonly rows: AsyncIterable<readonly Row[]>;
}

/** Why a file may be of some kind. */
export interface Evidence {
  /**
   * `sure`: it can be nothing else. `likely`: it is as likely as a table of measurements, so the user is asked.
   * `possible`: another reading is taken if there is one, with a warning that names this one.
   */
  readonly strength: "sure" | "likely" | "possible";
  /** What shows it, as a sentence. */
  readonly reason: string;
}

/** What there is to cluster in a table. */
export type Interpreted = { readonly labels?: readonly string[] } & (
  | { readonly items: Items<unknown>; readonly metric?: Recipe }
  | { readonly dissimilarity: Dissimilarity }
);

/** Turns rows from any container into items. */
export interface Interpretation {
  /** Judges a table by its names and its sample; undefined if nothing speaks for this reading. */
  readonly weigh: (table: Table) => Evidence | undefined;
  readonly read: (table: Table, context: ReadContext) => Promise<Interpreted> | Interpreted;
}
