// Finds sets' partners: the first outsider at the highest level.
import { bytes, words } from "@primlink/threads/assembly/lanes";
import { Span } from "@primlink/threads/assembly/span";
import {
  bars,
  components,
  cores,
  floors,
  highest,
  keptEnds,
  keptOverlaps,
  keptSets,
  keptStarts,
  laneCounts,
  leastLevel,
  levels,
  met,
  overlaps,
  partners,
  setsPerCall,
  size,
} from "./layout";
import { countOverlaps } from "./overlaps";

/** Above every level. */
const OUT_OF_REACH = 255;

/**
 * Finds new partners for the sets that could beat their component's edge; unless `isDeep`, only down to their floors.
 * The component that is `resting` needs no edge, since the others will come to it.
 */
export function findPartners(call: i32, resting: i32, isDeep: bool): void {
  for (
    let first = call * setsPerCall, end = min(first + setsPerCall, size);
    first < end;
    first += bytes.LANES
  ) {
    bytes.write(bars.at(0), bytes.splat(OUT_OF_REACH));
    let asking = 0;
    for (let lane = 0; lane < min(bytes.LANES, size - first); lane++) {
      const set = first + lane;
      const bar = isDeep ? u8(leastLevel) : floors[set];
      if (components[set] === resting || levels[set] <= max(highest[components[set]], bar - 1)) continue;
      bars[lane] = bar;
      levels[set] = bar - 1;
      partners[set] = set;
      asking |= 1 << lane;
    }
    if (asking === 0) continue;
    const start = keptStarts[first / bytes.LANES];
    const count = keptEnds[first / bytes.LANES] - start;
    if (isDeep || count === 0) offerSets(first, met, overlaps, countOverlaps(first, asking));
    else offerSets(first, keptSets.from(start), keptOverlaps.row(start, bytes.LANES), count);
  }
}

function offerSets(first: i32, others: Span<i32>, shares: Span<u8>, count: i32): void {
  const ownCores = bytes.read(cores.at(first));
  for (let index = 0; index < count; index++) {
    const other = others[index];
    const shared = bytes.read(shares.at(index * bytes.LANES));
    const level = bytes.least(bytes.least(shared, ownCores), bytes.splat(cores[other]));
    let lanes = bytes.atMost(bytes.read(bars.at(0)), level) & ~lanesIn(components[other], first);
    if (lanes !== 0) bytes.write(laneCounts.at(0), level);
    for (; lanes !== 0; lanes &= lanes - 1) {
      const lane = ctz(lanes);
      const set = first + lane;
      partners[set] = laneCounts[lane] > levels[set] ? other : min(other, partners[set]);
      levels[set] = bars[lane] = laneCounts[lane];
    }
  }
}

function lanesIn(component: i32, first: i32): i32 {
  const own = components.from(first);
  const wanted = words.splat(component);
  const lanes = words.equal(words.read(own.at(0)), wanted);
  if (bytes.LANES === 1) return lanes;
  const back =
    words.equal(words.read(own.at(8)), wanted) | (words.equal(words.read(own.at(12)), wanted) << 4);
  return lanes | (words.equal(words.read(own.at(4)), wanted) << 4) | (back << 8);
}
