import type { AddedColumn } from "@primlink/core";
import { toContext } from "../check-options.js";
import type { FileSource } from "../options.js";
import { toChunks } from "../stream/chunks.js";
import { markedEncoding } from "../stream/decode.js";
import { unpack } from "../stream/unpack.js";
import { changedFile } from "./changed-file.js";
import type { Origin } from "./origin.js";
import { RecordCutter, type Syntax } from "./record-cutter.js";
import { toTranscoder } from "./transcoder.js";
import { widenJson, widenLine } from "./widen.js";

/** How rows lie in a text. One column, plain lines and JSON Lines have no delimiter. */
export interface TextLayout {
  readonly format: string;
  readonly syntax: Syntax;
  readonly delimiter?: string;
  readonly headerLine?: number;
  readonly width: number;
}

/** The header and some rows of a text, byte for byte, under its byte-order mark. Titles and comments are no rows. */
export async function* copyText(
  source: FileSource,
  file: Origin & TextLayout & { readonly lines: ArrayLike<number> },
  rows: ArrayLike<number>,
  added: readonly AddedColumn[],
): AsyncGenerator<string | Uint8Array> {
  const { options, syntax, delimiter, headerLine, lines, width } = file;
  const chunks = toChunks(source, options.signal);
  try {
    const { head, bytes } = await unpack(chunks);
    const named = typeof source === "string" ? "utf-8" : toContext(options).encoding;
    const { decode, encode, admit } = toTranscoder(
      named ?? markedEncoding(head.subarray(0, 512)) ?? (file.isWestern ? "windows-1252" : "utf-8"),
    );
    const names = added.map(({ name }) => admit(name));
    const widen = (record: string, cells: readonly (string | number | null)[]) => {
      if (cells.length === 0) return record;
      return delimiter ? widenLine(record, cells, admit(delimiter), width) : widenJson(record, names, cells);
    };
    const cellsOf = (at: number) =>
      added.map(({ cells }) => (typeof cells[at] === "string" ? admit(cells[at]) : cells[at]));

    let [text, written] = ["", 0];
    const cutter = new RecordCutter(lines, headerLine, syntax);
    const take = (row: number, record: () => string) => {
      if (row < 0) text += widen(record(), names);
      else if (row === rows[written]) text += widen(record(), cellsOf(written++));
    };
    let isFirst = true;
    for await (const chunk of bytes) {
      let piece = decode(chunk);
      if (isFirst && piece[0] === "\ufeff") [text, piece] = [piece[0], piece.slice(1)];
      isFirst &&= piece === "" && text === "";
      cutter.push(piece, take);
      if (text.length < 1 << 16) continue;
      yield encode(text);
      text = "";
    }
    if (!cutter.finish(take)) throw changedFile(options.name);
    if (text !== "") yield encode(text);
  } finally {
    await chunks.return();
  }
}
