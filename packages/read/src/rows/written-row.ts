import { SliceRow } from "../containers/text/slice-row.js";
import { PickedRow, type Row } from "../grid/row.js";

/** A row of delimited text whose cells keep the spaces around them. */
export class WrittenRow extends PickedRow {
  constructor(private readonly stored: Row) {
    super(stored, stored.length, (column) => column);
  }

  override cell(column: number) {
    if (!(this.stored instanceof SliceRow)) return this.stored.cell(column);
    const cell = this.stored.written(column);
    const trimmed = cell.trim();
    return trimmed.length > 1 && trimmed[0] === '"' && trimmed.endsWith('"') ? trimmed.slice(1, -1) : cell;
  }
}
