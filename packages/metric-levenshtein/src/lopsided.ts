import type { Find } from "@primlink/spelling";

/**
 * The edits between a short string and a far longer one. Beyond the difference of the lengths, a character of the
 * short one costs nothing if it is matched, 1 if it is substituted, and 2 if it is deleted. Round e finds, for each
 * start of the short string, how little of the long one it can use up at a cost of e.
 */
export function editsToLong(short: string, length: number, find: Find): number {
  let [used, oneLess, twoLess] = [0, 1, 2].map(() => new Array<number>(short.length + 1).fill(Infinity));
  for (let cost = 0; ; cost++) {
    used[0] = 0;
    for (let at = 0; at < short.length; at++) {
      const matched = used[at] < length ? find(short.charCodeAt(at), used[at]) : Infinity;
      used[at + 1] = Math.min(matched + 1, oneLess[at] + 1, twoLess[at]);
    }
    if (used[short.length] <= length) return length - short.length + cost;
    [used, oneLess, twoLess] = [twoLess, used, oneLess];
  }
}
