import type { Cell } from "@primlink/core";

/** An input that a reader should take. A container needs `contents`, and an interpretation needs `rows`. */
export interface ReaderSample {
  /** The file's name. */
  readonly name?: string;
  readonly contents?: string | Uint8Array;
  /** The names of the columns: those that a container should give, or that an interpretation is given. */
  readonly names?: readonly string[];
  /** The rows, likewise. A vector is an array. */
  readonly rows?: readonly (readonly Cell[])[];
}

/** Any value as text that is the same for equal ones, whichever kind of array holds their numbers. */
export function spell(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (ArrayBuffer.isView(part)) return Array.from(part as Uint8Array);
    return typeof part === "bigint" || (typeof part === "number" && !Number.isFinite(part))
      ? `<${part}>`
      : part;
  });
}
