import { type NumericArray, PrimlinkError } from "@primlink/core";
import { LIMITS, tooLarge } from "./limits.js";

type ArrayType<Data> = new (length: number) => Data;

/** A typed array, or an error that says there is no room for it. */
export function allocate<Data>(Type: ArrayType<Data>, length: number): Data {
  if (length > LIMITS.values) throw tooLarge("There are too many values", LIMITS.values, "values");
  try {
    return new Type(length);
  } catch (cause) {
    throw new PrimlinkError("TOO_LARGE", `There is not enough memory for ${length} values.`, { cause });
  }
}

/**
 * A typed array that is filled from the front. Pages that are never written take no memory, so spare
 * room is free, and the peak is twice the contents, at the moment of a move.
 */
export class GrowingArray<Data extends NumericArray> {
  data: Data;
  length = 0;

  constructor(
    private Type: ArrayType<Data>,
    expectedLength = 0,
    isCertain = false,
  ) {
    // A guess must not be the reason that a file is refused.
    const guess = Math.min(Math.max(Math.ceil(expectedLength), 256), 2 ** 28 - 2 ** 20);
    this.data = allocate(Type, isCertain ? expectedLength : guess);
  }

  /** Makes room for `count` more values and returns where they start. Read `data` only afterwards. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.data.length)
      this.move(Math.max(start + count, Math.min(2 * start, LIMITS.values)));
    this.length += count;
    return start;
  }

  push(value: number): void {
    const at = this.extend(1);
    this.data[at] = value;
  }

  /** Changes to a type that holds larger values. */
  widen(Type: ArrayType<Data>): void {
    this.Type = Type;
    this.move(this.data.length);
  }

  /** The contents. A large array is a view, since a copy would double the memory. */
  finish(): Data {
    const isWasteful = this.length < 2 ** 20 && this.data.length > 1.2 * this.length;
    return (isWasteful ? this.data.slice(0, this.length) : this.data.subarray(0, this.length)) as Data;
  }

  private move(capacity: number): void {
    const data = allocate(this.Type, capacity);
    data.set(this.data.subarray(0, this.length));
    this.data = data;
  }
}
