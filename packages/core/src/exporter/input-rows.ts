import type { AddedColumn } from "../reader/cell.js";
import type { Row } from "../reader/interpretation.js";

/** The input's own rows, counted from 0 below any header. Each pass streams the file anew. */
export interface InputRows {
  readonly size: number;
  /** The row of each item of the tree, in rising order. */
  readonly rowOf: ArrayLike<number>;
  /** The rows that gave no item, such as incomplete ones. Where only some items were asked for, there are none. */
  readonly dropped: readonly number[];
  /** The ending of the file's own format, if rows can be copied in it: "csv", "tsv", "jsonl", "txt" or "parquet". */
  readonly format: string | undefined;
  /** Whether the file names its columns. */
  readonly hasHeader: boolean;
  /** Whether cells have types of their own. If not, each is its text, and `Row.number` tells what it spells. */
  readonly isTyped: boolean;
  /** Every column's name, or "" where it has none. In JSON it takes a pass to find them. */
  readonly names: () => Promise<readonly string[]>;
  /** Every row, in batches. A field that a JSON record lacks is undefined, and a nested one is one cell. */
  readonly read: () => AsyncIterable<readonly Row[]>;
  /**
   * A file of some rows, in rising order, just as they are stored: text keeps its bytes and Parquet its types.
   * Undefined if they cannot be copied in that format. UTF-8 comes as strings.
   */
  readonly copy: (
    format: string,
    rows: ArrayLike<number>,
    added: readonly AddedColumn[],
  ) => AsyncIterable<string | Uint8Array> | undefined;
}
