// Whether points get sketches: see assembly/points/sketch.ts. They change only the time that a run takes.

/** Below this tables are faster, and above it a dot product could overflow. */
const FEWEST_DIMENSIONS = 32;
const MOST_DIMENSIONS = 2 ** 16;
/** Sketches add half to the stored points, and must not be why those fail to fit. */
const MOST_COORDINATES = 2 ** 29;

/** The words of a point's sketch, or 0 if it would not pay. */
export function countSketchWords(size: number, dimensions: number): number {
  const fits = dimensions <= MOST_DIMENSIONS && size * dimensions <= MOST_COORDINATES;
  return fits && dimensions >= FEWEST_DIMENSIONS && hasFastByteDot() ? Math.ceil(dimensions / 4) : 0;
}

/** A module whose function `f` gives the relaxed dot product of four bytes of −128 with four of 255. */
const PROBE = [
  ...[
    0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 127, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0, 10, 23, 1, 21, 0,
  ],
  ...[65, 128, 127, 253, 15, 65, 127, 253, 15, 65, 0, 253, 15, 253, 147, 2, 253, 27, 0, 11],
];
/**
 * Runtimes may differ on such bytes, and only x86's single instruction for it gives this. Its three older ones are no
 * faster than 16 bits, and some V8s get them wrong.
 */
const SINGLE_INSTRUCTION = 4 * -128 * 255;

function hasFastByteDot(): boolean {
  if (typeof SharedArrayBuffer !== "function") return false;
  try {
    const { f } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(PROBE))).exports;
    return (f as () => number)() === SINGLE_INSTRUCTION;
  } catch {
    return false;
  }
}
