import { Span } from "./span";

/** Adds to a counter that all threads share, and returns what it was. */
export function reserve(counter: Span<i32>, count: i32): i32 {
  if (ASC_FEATURE_THREADS) return atomic.add<i32>(counter.at(0), count);
  counter[0] += count;
  return counter[0] - count;
}

/** Lowers 64 bits that all threads share to `value`, unless they are already as low. */
export function lower(address: usize, value: u64): void {
  for (let seen = load<u64>(address); value < seen; seen = load<u64>(address)) {
    if (ASC_FEATURE_THREADS) atomic.cmpxchg<u64>(address, seen, value);
    else store<u64>(address, value);
  }
}
