/** The first place of a character in a text, from some place on; Infinity if there is none. */
export type Find = (unit: number, from: number) => number;

/** From this length on, a text is worth a list of where each character stands. */
const LONG = 4096;

/**
 * Gives a `Find` for a long text, and undefined for any other. With it, comparing the text with a short one takes
 * time by the short one's length. Each text is listed once, when it is first wanted.
 */
export function createFinder(texts: readonly string[]): (item: number) => Find | undefined {
  const known = new Map<number, Find>();
  return (item) => {
    if (texts[item].length < LONG) return undefined;
    if (!known.has(item)) known.set(item, listPlaces(texts[item]));
    return known.get(item);
  };
}

function listPlaces(text: string): Find {
  let greatest = 0;
  for (let at = 0; at < text.length; at++) greatest = Math.max(greatest, text.charCodeAt(at));
  const starts = new Int32Array(greatest + 2);
  for (let at = 0; at < text.length; at++) starts[text.charCodeAt(at)]++;
  for (let unit = 0; unit <= greatest; unit++) starts[unit + 1] += starts[unit];
  const places = new Int32Array(text.length);
  for (let at = text.length - 1; at >= 0; at--) places[--starts[text.charCodeAt(at)]] = at;
  return (unit, from) => {
    if (unit > greatest) return Infinity;
    // At most `from` of the places are before `from`.
    let low = starts[unit];
    for (let high = Math.min(low + from, starts[unit + 1]); low < high; ) {
      const middle = (low + high) >>> 1;
      if (places[middle] < from) low = middle + 1;
      else high = middle;
    }
    return low < starts[unit + 1] ? places[low] : Infinity;
  };
}
