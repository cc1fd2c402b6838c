import type { Cell } from "@primlink/core";
import { positionOf } from "../containers/json/geojson.js";

const WKT =
  /^(?:SRID=\d+;)?(?:POINT ?[ZM]* ?\(|MULTIPOINT ?[ZM]* ?\( *\(?) *([-+\d.e]+) +([-+\d.e]+)[-+\d.e ]*(?:\) *)?\)$/i;
/** A point in well-known binary, in either byte order, perhaps with a height and a reference system. */
const WKB = /^(?:\\x)?(01(?:0100|e903)00[028a]0|00[028a]000(?:0001|03e9))((?:[\da-f]{8}){4,9})$/i;
/** Ranges of codes that hold Web Mercator, UTM and most national grids, and no system in degrees. */
const PROJECTIONS = [
  [2000, 3816],
  [3825, 3886],
  [3907, 3999],
  [20_000, 32_767],
  [102_100, 102_100],
  [900_913, 900_913],
];

/** The x and y of a cell that is one point: as well-known text or binary, or as GeoJSON. For a place, x is its longitude. */
export function pointIn(cell: Cell): readonly [x: number, y: number] | undefined {
  const text = spell(cell);
  const [x, y] = typeof text === "string" ? parsePoint(text) : (positionOf(text) ?? []);
  const point = [Number(x), Number(y)] as const;
  return point.every(Number.isFinite) ? point : undefined;
}

/** Whether a point names a reference system that is a projection, so that its x and y are no degrees. */
export function isProjected(cell: Cell): boolean {
  const text = spell(cell);
  if (typeof text !== "string") return false;
  const [, head = "", body] = WKB.exec(text.trim()) ?? [];
  const code = hasSystem(head)
    ? toView(body).getUint32(0, head.startsWith("01"))
    : Number(/^\s*SRID=(\d+)/i.exec(text)?.[1]);
  return PROJECTIONS.some(([first, last]) => code >= first && code <= last);
}

function spell(cell: Cell): Cell {
  return cell instanceof Uint8Array && cell.length < 48 ? toHex(cell) : cell;
}

function hasSystem(head: string): boolean {
  return /^(01.{6}|00)[2a]/i.test(head);
}

function toView(hex: string): DataView {
  return new DataView(Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)).buffer);
}

function parsePoint(written: string): readonly Cell[] {
  if (written.length > 400) return [];
  const text = written.trim().replace(/\s/g, " ");
  const [, head, body] = WKB.exec(text) ?? [];
  if (!head) return WKT.exec(text)?.slice(1) ?? parseGeoJson(text);
  const view = toView(body.slice(hasSystem(head) ? 8 : 0));
  return view.byteLength < 16 ? [] : [0, 8].map((at) => view.getFloat64(at, head.startsWith("01")));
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
