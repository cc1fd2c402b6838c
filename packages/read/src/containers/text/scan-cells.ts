// The loops that find cells in bytes and read their numbers. Each is a small function that calls nothing, which V8
// keeps in registers. Each begins at a byte and a cell, and returns the first cell that it left.

const [NEWLINE, SPACE, QUOTE, MINUS, ZERO, BRACKET, BRACE] = [10, 32, 34, 45, 48, 91, 123];
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** A block of lines as bytes, and where its cells go. */
export interface Scan {
  readonly codes: Uint8Array;
  readonly values: Float64Array;
  readonly ends: Int32Array;
  /** The decimal mark. */
  readonly mark: number;
}

/** Room for a block of so many characters. */
export function makeScan(length: number, mark: number): Scan {
  return {
    codes: new Uint8Array(length),
    values: new Float64Array(length),
    ends: new Int32Array(length),
    mark,
  };
}

/** Takes cells up to the cell `end`, the end of the line, a quote or a vector, or a whole number that may begin a run. */
export function scanBare(scan: Scan, separator: number, from: number, first: number, end: number): number {
  const { codes, values, ends } = scan;
  const mark = scan.mark | 0;
  let cell = first | 0;
  for (let at = from | 0; cell < end; at = (at + 1) | 0) {
    let code = codes[at] | 0;
    while (code === SPACE) code = codes[++at] | 0;
    if (code === QUOTE || code === BRACKET || code === BRACE) break;
    // A branch on the sign would be mispredicted half of the time.
    const minus = +(code === MINUS);
    at = (at + minus) | 0;
    const start = at;

    // Up to 15 digits and their power of ten are both exact as doubles, so one division rounds correctly (Clinger, 1990).
    let value = 0;
    for (code = codes[at] | 0; (code - ZERO) >>> 0 < 10; code = codes[++at] | 0)
      value = 10 * value + (code - ZERO);
    let digits = at - start;
    const isWhole = code === separator && digits > 0;
    if (code === mark) {
      const point = ++at;
      for (code = codes[at] | 0; (code - ZERO) >>> 0 < 10; code = codes[++at] | 0)
        value = 10 * value + (code - ZERO);
      digits += at - point;
      value /= POWERS_OF_TEN[(at - point) & 15];
    }
    for (; code !== separator && code !== NEWLINE; code = codes[++at] | 0) digits = 0;
    values[cell] = digits === 0 || digits > 15 ? Number.NaN : (1 - 2 * minus) * value;
    ends[cell] = at;
    cell = (cell + 1) | 0;
    if (code === NEWLINE || (isWhole && cell - first > 1)) break;
  }
  return cell;
}

/** Counts and alleles come in long runs of small whole numbers, which this takes twice as fast. */
export function scanWholes(
  { codes, values, ends }: Scan,
  separator: number,
  from: number,
  first: number,
): number {
  for (let at = from | 0, cell = first | 0; ; cell++) {
    let whole = codes[at] - 48;
    if (whole < 0 || whole > 9) return cell;
    let end = at + 1;
    let code = codes[end];
    for (; code >= 48 && code <= 57; code = codes[++end]) whole = (10 * whole + code - 48) | 0;
    if (code !== separator || end - at > 9) return cell;
    values[cell] = whole;
    ends[cell] = end;
    at = end + 1;
  }
}
