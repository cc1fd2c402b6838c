import type { Cell } from "@primlink/core";
import { type Fields, isFields, isList } from "../../grid/cell.js";
import { isVector } from "../../grid/vector.js";
import { LIMITS, tooLarge } from "../../limits.js";
import { quote } from "../../phrases.js";
import { isCounting } from "../../table/column-type.js";
import { isVectorName } from "../../table/names.js";

/** A field by its whole name. */
export type NamedCell = readonly [name: string, cell: Cell];

/** Shorter lists within lists are more often corners or pairs than embeddings. */
const SHORTEST_UNNAMED_VECTOR = 8;

/** The fields of a record, with those of nested objects under dotted names. */
export function flatten(record: Fields, prefix = "", fields: NamedCell[] = [], depth = 0): NamedCell[] {
  for (const key of Object.keys(record)) {
    const cell = record[key];
    if (cell instanceof Set) fields.push([prefix + key, [...cell]]);
    else if (!isFields(cell)) fields.push([prefix + key, cell]);
    else if (isTypedArray(key, cell)) fields.push([prefix + key, Object.values(cell)]);
    else if (depth < LIMITS.jsonDepth) flatten(cell, `${prefix}${key}.`, fields, depth + 1);
    else throw tooLarge(`The field ${quote(prefix)} holds itself, or is nested too deeply`, depth, "levels");
  }
  return fields;
}

/** The field that lists embeddings, bare or each in an object, as a service answers for a batch of inputs. */
export function findBatch(fields: readonly NamedCell[]): string | undefined {
  const isEmbedding = ([name, cell]: NamedCell) =>
    isVectorName(name)
      ? isVector(cell) || decodeFloats(cell) !== undefined
      : isList(cell) && cell.length >= SHORTEST_UNNAMED_VECTOR && isVector(cell);
  const isBatch = ([name, cell]: NamedCell) =>
    isList(cell) && typeof cell[0] === "object" && open(name, cell[0]).some(isEmbedding);
  const isFlat = ([, cell]: NamedCell) => !isList(cell) || typeof cell[0] !== "object";
  return fields.filter(isFlat).some(isEmbedding) ? undefined : fields.find(isBatch)?.[0];
}

/** A record for each member of a batch, which shares the other fields, and takes its own from any list as long. */
export function unbatch(fields: readonly NamedCell[], batch: string): (readonly NamedCell[])[] {
  const members = fields.find(([name]) => name === batch)?.[1];
  if (!isList(members) || members.length === 0) return [fields.filter(([name]) => name !== batch)];
  return Array.from(members, (_, at) =>
    fields.flatMap(([name, cell]) =>
      isList(cell) && cell.length === members.length ? open(name, cell[at]) : [[name, cell]],
    ),
  );
}

/** An embedding as services send it to save room: little-endian float32, in base64. */
export function decodeFloats(cell: Cell): Float32Array | undefined {
  if (typeof cell !== "string" || cell.length % 4 !== 0 || !/^[A-Za-z\d+/]{22,}={0,2}$/.test(cell))
    return undefined;
  const binary = atob(cell);
  if (binary.length % 4 !== 0) return undefined;
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  const floats = new Float32Array(bytes.buffer);
  // Any other bytes, such as those of an id or a hash, soon give an enormous number.
  return floats.every((value) => Math.abs(value) < 1e4) ? floats : undefined;
}

function open(name: string, member: Cell): NamedCell[] {
  return isFields(member) ? flatten(member, `${name}.`) : [[name, member]];
}

/** JavaScript writes a Float32Array as an object with a key for each place. */
function isTypedArray(name: string, cell: Fields): boolean {
  return typeof cell[0] === "number" && isVectorName(name) && isCounting(Object.keys(cell));
}
