import { Span } from "@primlink/threads/assembly/span";
import { lengths } from "./layout";

const CACHE_LINE = 64;

/**
 * Brings some elements into the cache. A loop that branches on each waits for them one by one, while these reads
 * overlap. WebAssembly has no instruction for it, so their sum is stored where it does no harm.
 */
export function prefetch<T>(values: Span<T>, first: i32, end: i32): void {
  let sum = 0;
  for (let address = values.at(first); address < values.at(end); address += CACHE_LINE)
    sum += load<i32>(address);
  lengths[0] = sum;
}
