import { getMaxDefinitionLevel, isFlatColumn } from "hyparquet/src/schema.js";
import { type Chunk, type Page, readPages } from "../pages.js";
import type { Entries } from "./entries.js";

/** What an entry and its levels take in memory. */
const ENTRY_BYTES = 24;

/** Goes through a chunk row by row. Values stay as they are stored and records stay apart, so no type can suffer. */
export class LeafCursor {
  private readonly pages: AsyncGenerator<Page>;
  private readonly present: number;
  private readonly isFlat: boolean;
  private page: Page | undefined = { data: [], definitionLevels: [], repetitionLevels: [] };
  private entry = 0;
  private value = 0;
  /** How many rows have begun. */
  private rows = 0;

  constructor(chunk: Chunk) {
    this.pages = readPages({ ...chunk, isRaw: true });
    this.present = getMaxDefinitionLevel(chunk.schemaPath);
    this.isFlat = isFlatColumn(chunk.schemaPath);
  }

  /** Passes the rows before `end`, adds those that are `wanted` to `into`, and returns their weight in bytes. */
  async advance(end: number, wanted: Uint8Array, into: Entries): Promise<number> {
    let weight = 0;
    while (this.page) {
      weight += this.takeFrom(this.page, end, wanted, into);
      if (this.entry < countEntries(this.page)) break;
      this.page = (await this.pages.next()).value;
      this.entry = this.value = 0;
    }
    if (this.rows < end) throw new Error("a column has fewer rows than its row group");
    return weight;
  }

  private takeFrom(page: Page, end: number, wanted: Uint8Array, into: Entries): number {
    const { data, definitionLevels: definitions, repetitionLevels: repetitions } = page;
    const { present, isFlat } = this;
    const [count, isRepeated] = [countEntries(page), repetitions.length > 0];
    let { entry, value, rows } = this;
    let weight = 0;
    for (; entry < count; entry++) {
      if (!isRepeated || repetitions[entry] === 0) {
        if (rows === end) break;
        rows++;
      }
      const level = isFlat ? (data[entry] === null ? 0 : present) : (definitions[entry] ?? present);
      const stored = isFlat || level === present ? data[value++] : null;
      if (!wanted[rows - 1]) continue;
      // A view would keep its whole page alive.
      into.add(
        stored instanceof Uint8Array ? stored.slice() : stored,
        level,
        isRepeated ? repetitions[entry] : 0,
      );
      weight += stored instanceof Uint8Array ? 8 * ENTRY_BYTES + stored.length : ENTRY_BYTES;
    }
    Object.assign(this, { entry, value, rows });
    return weight;
  }
}

function countEntries({ data, definitionLevels }: Page): number {
  return Math.max(data.length, definitionLevels.length);
}
