import { alphabet, masks, matched, taken } from "./layout";
import { lengthOf, textOf } from "./pool";

/** 1 − Jaro-Winkler from the query, whose masks are set. It rounds exactly as the metric does. */
export function jaroWinkler(query: i32, other: i32): f64 {
  const a = lengthOf(query);
  const b = lengthOf(other);
  const window = max((max(a, b) >> 1) - 1, 0);
  const matches = a <= 32 && window < 16 ? matchInOneStrip(other, window) : matchInStrips(other, a, window);
  if (matches === 0) return f64(a + b > 0);
  const inOrder = matches - (countOutOfOrder(query) >> 1);
  const jaro = (f64(matches) / f64(a) + f64(matches) / f64(b) + f64(inOrder) / f64(matches)) / 3;
  if (jaro <= 0.7) return 1 - jaro;
  let prefix = 0;
  while (prefix < min(4, min(a, b)) && textOf(query)[prefix] === textOf(other)[prefix]) prefix++;
  return 1 - (jaro + f64(prefix) * 0.1 * (1 - jaro));
}

/** Each character takes the first equal one of the query that is free and within the window. */
function matchInOneStrip(other: i32, window: i32): i32 {
  const text = textOf(other);
  let inWindow: u32 = (2 << window) - 1;
  let used: u32 = 0;
  let matches = 0;
  for (let at = 0, length = lengthOf(other); at < length; at++) {
    const free = masks[text[at]] & inWindow & ~used;
    used |= free & -free;
    matched[matches] = text[at];
    matches += i32(free !== 0);
    inWindow = (inWindow << 1) | u32(at < window);
  }
  taken[0] = used;
  return matches;
}

function matchInStrips(other: i32, rows: i32, window: i32): i32 {
  const text = textOf(other);
  for (let strip = 0; strip << 5 < rows; strip++) taken[strip] = 0;
  let matches = 0;
  for (let at = 0, length = min(lengthOf(other), rows + window); at < length; at++) {
    const last = min(at + window, rows - 1);
    for (let row = max(at - window, 0); row <= last; row = (row | 31) + 1) {
      const free = (masks.row(row >> 5, alphabet)[text[at]] & ~taken[row >> 5]) >>> (row & 31);
      if (free === 0) continue;
      const found = row + i32(ctz(free));
      if (found > last) break;
      taken[found >> 5] |= 1 << (found & 31);
      matched[matches++] = text[at];
      break;
    }
  }
  return matches;
}

function countOutOfOrder(query: i32): i32 {
  let count = 0;
  for (let top = 0, match = 0; top < lengthOf(query); top += 32) {
    const strip = textOf(query).from(top);
    for (let bits = taken[top >> 5]; bits !== 0; bits &= bits - 1)
      count += i32(strip[ctz(bits)] !== matched[match++]);
  }
  return count;
}
