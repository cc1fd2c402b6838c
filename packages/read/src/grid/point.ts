import type { Cell } from "@primlink/core";
import { positionOf } from "../containers/json/geojson.js";

const WKT =
  /^(?:SRID=\d+;)?(?:POINT ?[ZM]* ?\(|MULTIPOINT ?[ZM]* ?\( *\(?) *([-+\d.e]+) +([-+\d.e]+)[-+\d.e ]*(?:\) *)?\)$/i;
/** A point in well-known binary, in either byte order, perhaps with a height and a reference system. */
const WKB = /^(?:\\x)?(01(?:0100|e903)00[028a]0|00[028a]000(?:0001|03e9))((?:[\da-f]{8}){4,9})$/i;

/** The x and y of a cell that is one point: as well-known text or binary, or as GeoJSON. For a place, x is its longitude. */
export function pointIn(cell: Cell): readonly [x: number, y: number] | undefined {
  const text = cell instanceof Uint8Array && cell.length < 48 ? toHex(cell) : cell;
  const [x, y] = typeof text === "string" ? parsePoint(text) : (positionOf(text) ?? []);
  const point = [Number(x), Number(y)] as const;
  return point.every(Number.isFinite) ? point : undefined;
}

function parsePoint(written: string): readonly Cell[] {
  if (written.length > 400) return [];
  const text = written.trim().replace(/\s/g, " ");
  const [, head, body] = WKB.exec(text) ?? [];
  if (!head) return WKT.exec(text)?.slice(1) ?? parseGeoJson(text);
  const isLittle = head.startsWith("01");
  const hasSystem = /[2a]/i.test(head[isLittle ? 8 : 2]);
  const bytes = Uint8Array.from(body.slice(hasSystem ? 8 : 0).match(/../g) ?? [], (pair) =>
    Number.parseInt(pair, 16),
  );
  return bytes.length < 16 ? [] : [0, 8].map((at) => new DataView(bytes.buffer).getFloat64(at, isLittle));
}

function parseGeoJson(text: string): readonly Cell[] {
  try {
    return (text[0] === "{" && text.includes('Point"') && positionOf(JSON.parse(text))) || [];
  } catch {
    return [];
  }
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
