import { BETWEEN, FAINT, GREY } from "../colouring/palette.js";

/** Gathers shapes into a path per shade, since a canvas is slow to change colour. */
export class ShadedPaths {
  readonly #paths = new Map<number, Path2D>([FAINT, BETWEEN, GREY].map((shade) => [shade, new Path2D()]));

  /** The path of a shade. */
  of(shade: number): Path2D {
    const path = this.#paths.get(shade) ?? new Path2D();
    this.#paths.set(shade, path);
    return path;
  }

  /** Strokes every path, the quiet shades first. */
  stroke(context: CanvasRenderingContext2D, colours: readonly string[]): void {
    for (const [shade, path] of this.#paths) {
      context.strokeStyle = colours[shade];
      context.stroke(path);
    }
  }

  /** Fills every path, the quiet shades first. */
  fill(context: CanvasRenderingContext2D, colours: readonly string[]): void {
    for (const [shade, path] of this.#paths) {
      context.fillStyle = colours[shade];
      context.fill(path);
    }
  }
}
