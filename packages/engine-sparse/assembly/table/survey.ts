// The one pass that counts every overlap. It finds the cores, and keeps the greatest overlaps for the rounds to come.
import { reserve } from "@primlink/threads/assembly/atomics";
import { bytes } from "@primlink/threads/assembly/lanes";
import {
  bars,
  cores,
  floors,
  keptCount,
  keptEnds,
  keptOverlaps,
  keptSets,
  keptStarts,
  laneCounts,
  laneTotals,
  leastLevel,
  levels,
  met,
  mostKept,
  overlaps,
  setsPerCall,
  size,
  width,
} from "./layout";
import { countOverlaps } from "./overlaps";

/** A set's core is the highest level that `minSamples` sets reach, itself included, and its floor is the same for more. */
export function survey(call: i32, minSamples: i32): void {
  for (
    let first = call * setsPerCall, end = min(first + setsPerCall, size);
    first < end;
    first += bytes.LANES
  ) {
    const laneCount = min(bytes.LANES, size - first);
    const metCount = countOverlaps(first, (1 << laneCount) - 1);
    raiseBars(metCount, minSamples);
    for (let lane = 0; lane < laneCount; lane++) cores[first + lane] = levels[first + lane] = bars[lane];
    raiseBars(metCount, width / 2 + minSamples);
    for (let lane = 0; lane < bytes.LANES; lane++) bars[lane] = u8(max<i32>(bars[lane], leastLevel));
    for (let lane = 0; lane < laneCount; lane++) floors[first + lane] = bars[lane];
    keepOverlaps(first / bytes.LANES, metCount);
  }
}

/** Gives each lane the highest bar that so many overlaps reach, a bit at a time. */
function raiseBars(metCount: i32, wanted: i32): void {
  bytes.write(bars.at(0), bytes.splat(wanted > 1 ? 0 : width));
  for (let bit = wanted > 1 ? 1 << (31 - clz(width)) : 0; bit > 0; bit >>= 1) {
    bytes.write(bars.at(0), bytes.add(bytes.read(bars.at(0)), bytes.splat(bit)));
    countAtBars(metCount);
    for (let lane = 0; lane < bytes.LANES; lane++) bars[lane] -= u8(bit * i32(laneTotals[lane] < wanted));
  }
}

function countAtBars(metCount: i32): void {
  const bar = bytes.read(bars.at(0));
  for (let lane = 0; lane < bytes.LANES; lane++) laneTotals[lane] = 0;
  for (let index = 0; index < metCount; ) {
    let count = bytes.splat(0);
    for (const end = min(index + 255, metCount); index < end; index++)
      count = bytes.countAtMost(count, bar, bytes.read(overlaps.at(index * bytes.LANES)));
    bytes.write(laneCounts.at(0), count);
    for (let lane = 0; lane < bytes.LANES; lane++) laneTotals[lane] += laneCounts[lane];
  }
}

/** Keeps the sets that reach any lane's bar, if there is room. Otherwise the group's end stays 0. */
function keepOverlaps(group: i32, metCount: i32): void {
  const bar = bytes.read(bars.at(0));
  let count = 0;
  for (let index = 0; index < metCount; index++) {
    const shared = bytes.read(overlaps.at(index * bytes.LANES));
    bytes.write(overlaps.at(count * bytes.LANES), shared);
    met[count] = met[index];
    count += i32(bytes.atMost(bar, shared) !== 0);
  }
  if (keptCount[0] > mostKept) return;
  const start = reserve(keptCount, count);
  if (start + count > mostKept) return;
  memory.copy(keptSets.at(start), met.at(0), 4 * usize(count));
  memory.copy(keptOverlaps.at(start * bytes.LANES), overlaps.at(0), usize(count * bytes.LANES));
  keptStarts[group] = start;
  keptEnds[group] = start + count;
}
