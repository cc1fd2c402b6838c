import type { Remark } from "../remark.js";
import { PairMap } from "./pair-map.js";

/** What a costly function has answered for one binding of the items, so that it is not asked again. */
export class Ledger {
  calls = 0;
  /** A distance; or, with a minus sign, a limit that it is above. */
  readonly #answers = new PairMap();
  readonly #size: number;
  /** How many more answers may be kept that were not asked to be. An engine that measures every pair must not fill memory. */
  #room: number;
  /** Whether the count is whole. Other engines make calls on other threads or machines, and record none. */
  #isSearched = false;

  constructor(size: number) {
    this.#size = size;
    this.#room = 2 ** 14 + 4 * size;
  }

  recall(i: number, j: number, limit: number): number | undefined {
    const answer = this.#answers.get(i, j);
    if (answer === undefined || 1 / answer > 0 || answer === Infinity) return answer;
    return -answer >= limit ? NaN : undefined;
  }

  /** An answer to an engine that searches by bounds. */
  record(i: number, j: number, value: number, limit: number, mayRecur: boolean): void {
    this.#isSearched = true;
    this.calls++;
    if (value <= limit || mayRecur) this.#answers.set(i, j, value <= limit ? value : -limit);
  }

  keep(i: number, j: number, answer: number, isNeeded: boolean): void {
    this.calls++;
    if (isNeeded || this.#room-- > 0) this.#answers.set(i, j, answer);
  }

  review(): Remark[] {
    if (!this.#isSearched) return [];
    const pairs = (this.#size * (this.#size - 1)) / 2;
    const [calls, all] = [this.calls, pairs].map((count) => count.toLocaleString("en-US"));
    const share = Number(((100 * this.calls) / pairs).toPrecision(2));
    const text = `Measured ${calls} of the ${all} pairs (${share}%).`;
    return [{ code: "PAIRS_MEASURED", level: "note", text, answers: [] }];
  }
}
