import type { Cell } from "@primlink/core";
import type { Field } from "../dataset.js";
import type { FieldCoding } from "../reading.js";
import type { ColumnType } from "../table/column-type.js";
import type { Table } from "../table/table.js";

/** A column that is to become a field. */
export interface FieldSource {
  readonly table: Table;
  readonly column: number;
  readonly type: ColumnType;
  readonly request: FieldCoding;
}

/** A field's value in each record, with null for none, and how to read it alike in another file. */
export interface FieldValues extends Pick<Field, "type"> {
  readonly values: readonly Cell[];
  readonly coding: FieldCoding;
}
