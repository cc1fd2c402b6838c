import type { ByteRanges } from "@primlink/core";
import { parquetHeader } from "hyparquet/src/column.js";

/** Fetched beyond what is needed, to hold the next page's header, or all of a small chunk. */
const READ_AHEAD = 1 << 14;

export type PageHeader = ReturnType<typeof parquetHeader>;

/** Reads a file onwards from some offset. */
export class Cursor {
  private ahead: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly file: ByteRanges,
    private offset: number,
  ) {}

  /** A header does not give its own length, and may hold long statistics, so more is fetched until it parses. */
  async readHeader(): Promise<PageHeader> {
    for (let length = 1 << 8; ; length *= 16) {
      await this.fetch(length);
      const reader = { view: new DataView(this.ahead.slice(0, length).buffer), offset: 0 };
      const isLastTry = length > this.ahead.length || length >= 1 << 24;
      try {
        const header = parquetHeader(reader);
        if (reader.offset < length || isLastTry) return this.read(reader.offset).then(() => header);
      } catch (error) {
        if (isLastTry) throw error;
      }
    }
  }

  async read(length: number): Promise<Uint8Array> {
    if (!(length >= 0 && this.offset + length <= this.file.size))
      throw new Error("a page runs past the end of the file");
    await this.fetch(length);
    const bytes = this.ahead.subarray(0, length);
    this.ahead = this.ahead.subarray(length);
    this.offset += length;
    return bytes;
  }

  private async fetch(length: number): Promise<void> {
    const { file, offset } = this;
    if (!(offset >= 0 && offset < file.size)) throw new Error("a page lies outside the file");
    if (this.ahead.length >= Math.min(length, file.size - offset)) return;
    const bytes = await file.readRange(offset, Math.min(offset + length + READ_AHEAD, file.size));
    this.ahead = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  }
}
