import { cross, range } from "d3-array";
import { BETWEEN } from "../colouring/palette.js";
import type { Box } from "../plot/viewport.js";
import type { Inks } from "../theme.js";
import type { Pen } from "./pen.js";
import type { Scene } from "./scene.js";

/** A pen that sets pixels itself. A canvas takes some microseconds for each shape, too long for 100,000. */
export class PixelPen implements Pen {
  readonly #context: CanvasRenderingContext2D;
  readonly #box: Box;
  readonly #density: number;
  readonly #image: ImageData;
  readonly #pixels: Int32Array;
  // Reading these from the image would be a call into the browser for every pixel.
  readonly #width: number;
  readonly #height: number;
  readonly #diameter: number;
  readonly #disc: Int32Array;
  readonly #solid: Int32Array;
  readonly #sheer: Int32Array;

  constructor(context: CanvasRenderingContext2D, { box, radius, strength }: Scene, inks: Inks) {
    this.#context = context;
    this.#box = box;
    this.#density = context.getTransform().a;
    this.#width = Math.ceil((box.right - box.left) * this.#density);
    this.#height = Math.ceil((box.bottom - box.top) * this.#density);
    this.#image = blankImage(this.#width, this.#height);
    this.#pixels = new Int32Array(this.#image.data.buffer);
    this.#diameter = Math.max(1, Math.round(2 * radius * this.#density));
    this.#disc = discOffsets(this.#diameter, this.#width);
    this.#solid = Int32Array.from(inks.shades, (colour) => pack(colour, 255));
    this.#sheer = Int32Array.from(inks.shades, (colour, shade) =>
      pack(colour, shade === BETWEEN ? Math.min(90, 255 * strength) : 150),
    );
  }

  line(x0: number, y0: number, x1: number, y1: number, shade: number): void {
    const width = this.#width;
    const height = this.#height;
    const length = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    const across = (x1 - x0) / length;
    const down = (y1 - y0) / length;
    const left = (x0 - this.#box.left) * this.#density;
    const top = (y0 - this.#box.top) * this.#density;
    // Zoomed in, an edge can begin far outside. Only the steps that cross the image are taken.
    const first =
      Math.abs(across) === 1 ? stepsToEnter(left, across, width) : stepsToEnter(top, down, height);
    const last = Math.min(length * this.#density, first + Math.max(width, height));
    for (let step = first; step <= last; step++) {
      const column = left + step * across;
      const row = top + step * down;
      if (column < 0 || column >= width || row < 0 || row >= height) continue;
      this.#pixels[(row | 0) * width + (column | 0)] = this.#sheer[shade];
    }
  }

  dot(x: number, y: number, shade: number): void {
    const diameter = this.#diameter;
    const left = (x - this.#box.left) * this.#density - (diameter - 1) / 2;
    const top = (y - this.#box.top) * this.#density - (diameter - 1) / 2;
    if (!(left >= 0 && left + diameter <= this.#width && top >= 0 && top + diameter <= this.#height)) return;
    const corner = (top | 0) * this.#width + (left | 0);
    for (let at = 0; at < this.#disc.length; at++) this.#pixels[corner + this.#disc[at]] = this.#solid[shade];
  }

  finish(): void {
    const [left, top] = [this.#box.left, this.#box.top].map((side) => Math.round(side * this.#density));
    this.#context.putImageData(this.#image, left, top);
  }
}

let spare: ImageData | undefined;

/** Wiping the last image is several times as fast as touching new memory. */
function blankImage(width: number, height: number): ImageData {
  if (spare?.width !== width || spare.height !== height) spare = new ImageData(width, height);
  spare.data.fill(0);
  return spare;
}

/** The pixels of a disc, counted from the corner of its square in an image of some width. */
function discOffsets(diameter: number, width: number): Int32Array {
  const centre = (diameter - 1) / 2;
  const cells = cross(range(diameter), range(diameter));
  const inside = cells.filter(([row, column]) => Math.hypot(row - centre, column - centre) <= diameter / 2);
  return Int32Array.from(inside, ([row, column]) => row * width + column);
}

function stepsToEnter(from: number, direction: number, length: number): number {
  return Math.max(0, Math.floor(direction > 0 ? -from : from - length));
}

function pack(hex: string, opacity: number): number {
  const channels = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  return new Int32Array(Uint8Array.of(...channels, opacity).buffer)[0];
}
