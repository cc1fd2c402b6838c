// flechette decodes whole files, and follows a damaged header's counts until the memory is full. So each header,
// which is a FlatBuffer, is first looked over here. Fields go by their places in Arrow's Message.fbs and Schema.fbs.

const KINDS = [undefined, "schema", "dictionary", "batch"] as const;
const MESSAGE = { kind: 1, content: 2, bodyLength: 3 };
const BATCH = { rows: 0, nodes: 1 };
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
export interface Header {
  readonly kind: keyof typeof LAYOUTS;
  readonly bodyLength: number;
  readonly rows: number;
  /** How many values its columns have in all, those within lists included. */
  readonly values: number;
}

export function parseHeader(view: DataView): Header {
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
