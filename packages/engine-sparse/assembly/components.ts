// A search leaves out its own component. These marks let it pass over long stretches of that in one step.
import { byNorm, components, jumps, nextOutside, owners, postings, postingsPerCall, size } from "./layout";
import { itemOf } from "./postings";

export const BLOCK_BITS = 4;

/** Gives each block of postings the component that holds them all, or −1, and the place where that stretch ends. */
export function markOwners(call: i32, count: i32): void {
  const first = call * postingsPerCall;
  const end = min(first + postingsPerCall, count);
  for (let block = (end - 1) >> BLOCK_BITS; block >= first >> BLOCK_BITS; block--) {
    const stop = min((block + 1) << BLOCK_BITS, end);
    let at = block << BLOCK_BITS;
    const owner = components[itemOf(postings[at])];
    while (at < stop && components[itemOf(postings[at])] === owner) at++;
    owners[block] = at === stop ? owner : -1;
    jumps[block] = stop < end && owners[block + 1] === owner ? jumps[block + 1] : stop;
  }
}

/** The same for the items in the order of their norms. */
export function markStrangers(): void {
  for (let place = size - 1; place >= 0; place--) {
    const goesOn = place + 1 < size && components[byNorm[place + 1]] === components[byNorm[place]];
    nextOutside[place] = goesOn ? nextOutside[place + 1] : place + 1;
  }
}
