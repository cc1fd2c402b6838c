import type { Matrix, NumericArray } from "../metric/items.js";

/** A value in a file, in the type that the file gives it. A list of numbers is a vector; an object is a nested record. */
export type Cell =
  | string
  | number
  | bigint
  | boolean
  | Date
  | null
  | undefined
  | NumericArray
  | readonly Cell[]
  | { readonly [field: string]: Cell };

/** A column of some rows: a cell for each, or a matrix with a vector for each. */
export type Column = ArrayLike<Cell> | Matrix;

/** Some rows that follow each other: row by row, or column by column as Parquet and Arrow store them. */
export type Batch =
  | { readonly rows: readonly ArrayLike<Cell>[] }
  | { readonly length: number; readonly columns: readonly Column[] };

/** A column to put after a file's own, with a cell for each row that is written. It holds integers or else text. */
export interface AddedColumn {
  readonly name: string;
  readonly cells: readonly (number | null)[] | readonly (string | null)[];
}

/** What a container finds in a file, before anything is known of what it means. */
export interface Sheet {
  /** How the file is stored, for the account, such as "Parquet, zstd". */
  readonly format: string;
  /**
   * The names of the columns, or false if they have none, as in an array. Left out, any titles and header
   * are among the rows, as in a workbook, and are found as they are in text.
   */
  readonly names?: readonly string[] | false;
  /** The column that the file itself marks as identifying its rows, by index from 0. */
  readonly label?: number;
  /** How many rows there are, if that is known. Vectors are then stored once, with no room to spare. */
  readonly size?: number;
  /** What the format always holds, as `--input` names it, such as "matrix". */
  readonly kind?: string;
  /** Every row in turn; without `names`, blank ones too, since messages go by their numbers. A batch is never changed. */
  readonly batches: Iterable<Batch> | AsyncIterable<Batch>;
  /** Writes a file of some of the rows, in rising order from 0, with their types as stored. `format` is its ending. */
  readonly copier?: {
    readonly format: string;
    readonly copy: (rows: ArrayLike<number>, added: readonly AddedColumn[]) => AsyncIterable<Uint8Array>;
  };
}
