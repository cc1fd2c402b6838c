import type { Purpose } from "./layout.js";
import type { Space } from "./space.js";

/** Thrown where a floor has turned out to prune so little that measuring every pair is the better way. */
export class WeakFloor extends Error {}

/** The share of all pairs that searches may measure. If they fail, that much is wasted. */
export const ALLOWED_SHARE = 0.08;
/** Finding a floor takes about this share of the time of a distance. */
const LOOK = 1 / 16;

/** Counts the work of searches that call JavaScript. It counts no time, so the same input always takes the same way. */
export class Allowance {
  private left: number;
  private checked = 0;
  readonly measure: (item: number, other: number) => number;

  constructor({ size, measure = () => 0 }: Space, { split, mostFound }: Purpose) {
    const pairs = split ? split * (size - split) : (size * size) / 2;
    // The second term is what even a perfect floor needs.
    this.left = ALLOWED_SHARE * pairs + size * (24 + 4 * mostFound);
    this.measure = (item, other) => {
      this.left--;
      return measure(item, other);
    };
  }

  /** Whether any pair has been measured since the last check. */
  hasMeasured(): boolean {
    return this.left !== this.checked;
  }

  check(looks: number): void {
    this.checked = this.left;
    if (this.left < LOOK * looks) throw new WeakFloor();
  }
}
