import { INK } from "./colours.js";
import { escapeXml, FONT_FAMILY, FONT_SIZE, shorten, widthOf } from "./text.js";

export type Point = readonly [x: number, y: number];

/** How a text stands at its point. It is always centred on the point from top to bottom. */
export interface Pose {
  readonly anchor: "start" | "middle" | "end";
  /** Degrees clockwise. */
  readonly angle?: number;
}

/** SVG attributes by name. Their values never come from a user. */
export type Style = Readonly<Record<string, string | number>>;

const MARGIN = 16;
const SHARE_BEFORE_POINT = { start: 0, middle: 0.5, end: 1 };

/** A page that grows to hold the text that is put on it, so that none is clipped. */
export class Sheet {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;
  readonly #paths = new Map<string, string[]>();
  readonly #texts: string[] = [];

  constructor(corners: readonly Point[]) {
    for (const corner of corners) this.include(corner);
  }

  /** Paths of one style become one element, stacked where the first of them was drawn. */
  path(commands: string, style: Style): void {
    const key = attributes(style);
    if (!this.#paths.has(key)) this.#paths.set(key, []);
    this.#paths.get(key)?.push(commands);
  }

  text(content: string, [x, y]: Point, { anchor, angle = 0 }: Pose, style: Style = {}): void {
    const shown = shorten(content);
    const size = Number(style["font-size"] ?? FONT_SIZE);
    // The extra fifth is for a reader who has none of our fonts and falls back on a wide one.
    const width = 1.2 * widthOf(shown, size);
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
    for (const end of [0, 1]) {
      const run = (end - SHARE_BEFORE_POINT[anchor]) * width;
      for (const up of [-size / 2, size / 2])
        this.include([x + run * cos - up * sin, y + run * sin + up * cos]);
    }
    const place = attributes({
      x: round(x),
      y: round(y),
      dy: "0.35em",
      ...(anchor !== "start" && { "text-anchor": anchor }),
      ...(angle !== 0 && { transform: `rotate(${round(angle)} ${coordinates([x, y])})` }),
      ...style,
    });
    this.#texts.push(`<text${place}>${escapeXml(shown)}</text>\n`);
  }

  /** Writes above all that is there so far. */
  heading(content: string): void {
    this.text(
      content,
      [(this.left + this.right) / 2, this.top - 22],
      { anchor: "middle" },
      { "font-size": 16 },
    );
  }

  /** The document. It has no ids or style sheet, so any number of them can stand in one web page. */
  *write(title: string, description: string): Iterable<string> {
    const [x, y] = [this.left, this.top].map((edge) => Math.floor(edge - MARGIN));
    const [width, height] = [this.right - x, this.bottom - y].map((side) => Math.ceil(side + MARGIN));
    yield `<svg${attributes({
      xmlns: "http://www.w3.org/2000/svg",
      role: "img",
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
    })}>\n`;
    yield `<title>${escapeXml(title)}</title>\n<desc>${escapeXml(description)}</desc>\n`;
    yield `<rect${attributes({ x, y, width, height, fill: "#fff" })}/>\n`;
    yield '<g fill="none" stroke-linejoin="round">\n';
    for (const [style, commands] of this.#paths) yield `<path${style} d="${commands.join("")}"/>\n`;
    yield `</g>\n<g${attributes({ fill: INK, "font-family": FONT_FAMILY, "font-size": FONT_SIZE })}>\n`;
    yield* this.#texts;
    yield "</g>\n</svg>\n";
  }

  include([x, y]: Point): void {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x);
    this.bottom = Math.max(this.bottom, y);
  }
}

export function round(pixels: number): number {
  return Math.round(100 * pixels) / 100;
}

export function coordinates([x, y]: Point): string {
  return `${round(x)} ${round(y)}`;
}

/** The path through some points. */
export function polyline(...points: readonly Point[]): string {
  return `M${points.map(coordinates).join("L")}`;
}

function attributes(style: Style): string {
  return Object.entries(style)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join("");
}
