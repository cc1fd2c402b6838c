// For each strip of 32 characters of the query, and each symbol: a bit wherever the strip has that symbol.
import { alphabet, masks } from "./layout";
import { lengthOf, textOf } from "./pool";

export function setMasks(query: i32): void {
  const text = textOf(query);
  for (let at = 0; at < lengthOf(query); at++) masks.row(at >> 5, alphabet)[text[at]] |= 1 << (at & 31);
}

export function clearMasks(query: i32): void {
  const text = textOf(query);
  for (let at = 0; at < lengthOf(query); at++) masks.row(at >> 5, alphabet)[text[at]] = 0;
}
