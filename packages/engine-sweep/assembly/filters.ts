// Filters change only the time that a run takes. So that tests can tell that one ran, each notes here that it did.
import { filtersUsed } from "./layout";

export const POINT_TABLES = 0;
export const POINT_SKETCHES = 1;
export const BIT_TABLES = 2;
export const CODE_SKETCHES = 3;
export const WALK = 4;
export const SETTLED_STRETCHES = 5;

export function noteUse(filter: i32): void {
  // Threads that kept writing to one cache line would wait for each other.
  if (filtersUsed[filter] === 0) filtersUsed[filter] = 1;
}
