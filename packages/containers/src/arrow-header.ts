// flechette decodes whole files, and follows a damaged header's counts until the memory is full. So each header,
// which is a FlatBuffer, is first looked over here. Fields go by their places in Arrow's Message.fbs, File.fbs and Schema.fbs.

const KINDS = [undefined, "schema", "dictionary", "batch"] as const;
const MESSAGE = { kind: 1, content: 2, bodyLength: 3 };
const BATCH = { rows: 0, nodes: 1 };
const FOOTER = { version: 0, schema: 1, dictionaries: 2, batches: 3 };
/** A block is where a message starts, and its two lengths. */
const BLOCK_BYTES = 24;
/** A node is a column's length and its count of nulls, as two longs. */
const NODE_BYTES = 16;

/** The fields of a table that lead on: to so many bytes per entry, to a table, or to a list of tables. */
type Layout = { [field: number]: number | Layout | [Layout] };

const pair: Layout = { 0: 1, 1: 1 };
const field: Layout = { 0: 1, 6: [pair] };
field[5] = [field];
const batch: Layout = { 1: NODE_BYTES, 2: 16, 4: 8 };
const LAYOUTS = { schema: { 1: [field], 2: [pair] }, dictionary: { 1: batch }, batch } satisfies Record<
  string,
  Layout
>;

/** What a message's header says. */
export interface ArrowHeader {
  readonly kind: keyof typeof LAYOUTS;
  readonly bodyLength: number;
  readonly rows: number;
  /** How many values its columns have in all, those within lists included. */
  readonly values: number;
}

/** Checks the header of a message, which follows its two words of prefix. */
export function parseHeader(view: DataView): ArrowHeader {
  const readLong = (at: number) => at && Number(view.getBigInt64(at, true));
  const message = follow(view, 0);
  const kind = KINDS[view.getUint8(locate(view, message, MESSAGE.kind))];
  if (!kind) throw new Error("a message is not part of a table");
  verify(view, message, { [MESSAGE.content]: LAYOUTS[kind], 4: [pair] });
  const bodyLength = readLong(locate(view, message, MESSAGE.bodyLength));
  if (kind !== "batch") return { kind, bodyLength, rows: 0, values: 0 };
  const content = follow(view, locate(view, message, MESSAGE.content));
  const nodes = listEntries(view, follow(view, locate(view, content, BATCH.nodes)), NODE_BYTES);
  const values = nodes.reduce((sum, node) => sum + Math.abs(readLong(node)), 0);
  return { kind, bodyLength, rows: readLong(locate(view, content, BATCH.rows)), values };
}

/** What the footer of a file lists: the schema, as the message that would open a stream, and where the others start. */
export function parseFooter(view: DataView): { readonly schema: Uint8Array; readonly starts: number[] } {
  const footer = follow(view, 0);
  const starts = [FOOTER.dictionaries, FOOTER.batches].flatMap((list) => {
    const at = locate(view, footer, list);
    const blocks = at ? listEntries(view, follow(view, at), BLOCK_BYTES) : [];
    return blocks.map((block) => Number(view.getBigInt64(block, true)));
  });
  // Offsets lead only forwards, so a message's table is put before the footer, and points at the schema within.
  const [table, before] = [16, 32];
  const length = before + 8 * Math.ceil(view.byteLength / 8);
  const schema = new Uint8Array(8 + length);
  schema.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), 8 + before);
  const version = locate(view, footer, FOOTER.version);
  const toSchema = before + follow(view, locate(view, footer, FOOTER.schema)) - (table + 4);
  new Int32Array(schema.buffer, 0, 3).set([-1, length, table]);
  // The slots: their own length and the table's, then the places of its version, kind and content.
  new Uint16Array(schema.buffer, 12, 5).set([10, 12, 8, 10, 4]);
  new Int32Array(schema.buffer, 8 + table, 2).set([table - 4, toSchema]);
  new Uint16Array(schema.buffer, 16 + table, 2).set([
    version && view.getUint16(version, true),
    KINDS.indexOf("schema"),
  ]);
  parseHeader(new DataView(schema.buffer, 8));
  return { schema, starts };
}

function verify(view: DataView, root: number, rootLayout: Layout): void {
  const tables: [number, Layout][] = [[root, rootLayout]];
  for (const [table, layout] of tables) {
    if (tables.length > view.byteLength) throw damaged();
    for (const [index, leadsTo] of Object.entries(layout)) {
      const at = locate(view, table, Number(index));
      if (at === 0) continue;
      const target = follow(view, at);
      if (typeof leadsTo === "number") countEntries(view, target, leadsTo);
      else if (!Array.isArray(leadsTo)) tables.push([target, leadsTo]);
      else for (const entry of listEntries(view, target, 4)) tables.push([follow(view, entry), leadsTo[0]]);
    }
  }
}

function follow(view: DataView, at: number): number {
  return at + view.getUint32(at, true);
}

/** Where a field of a table lies; 0 if it was left out, for having its default. */
function locate(view: DataView, table: number, index: number): number {
  const slots = table - view.getInt32(table, true);
  const slot = 4 + 2 * index;
  const offset = slot < view.getUint16(slots, true) ? view.getUint16(slots + slot, true) : 0;
  return offset && table + offset;
}

function countEntries(view: DataView, vector: number, bytes: number): number {
  const count = view.getUint32(vector, true);
  if (vector + 4 + count * bytes > view.byteLength) throw damaged();
  return count;
}

function listEntries(view: DataView, vector: number, bytes: number): number[] {
  return Array.from({ length: countEntries(view, vector, bytes) }, (_, entry) => vector + 4 + entry * bytes);
}

function damaged(): Error {
  return new Error("a header claims more than it holds");
}
