import { gapMeasurer, type PointsGeometry } from "@primlink/core";
import { badPoint } from "@primlink/threads";
import { NO_FORMAT } from "../format.js";
import { everyItem, type Rows, type StoredRows, stagedCoordinates, storeItems } from "../rows.js";
import type { Run } from "../run.js";
import { drawSample } from "../sample.js";
import { findBlurredRuns } from "./blur.js";
import { divideIntoCells } from "./cells.js";
import { measureEdges } from "./measure.js";
import { countSketchWords } from "./sketch.js";

/** A test of the heads costs as much as a few words do, so each level adds at least this many. */
const WORDS_PER_LEVEL = 6;
const MOST_LEVELS = 12;
/** The dimensions in which tables pay. */
const FEWEST_TABULATED = 10;
const MOST_TABULATED = 40;

/** Points, which the kernel sees as 16-bit integers, each measured from an anchor. */
export function pointRows(points: PointsGeometry, size: number): Rows {
  const words = Math.ceil(points.dimensions / 2);
  // The kernels take axes two at a time, so an odd number gains one that stays 0.
  const dimensions = 2 * words;
  const levels = Math.max(1, Math.min(Math.floor(words / WORDS_PER_LEVEL), MOST_LEVELS));
  return {
    secondsPerPair: (0.85 + 0.028 * dimensions) * 1e-9,
    secondsPerItem: 7e-6 + dimensions * 20e-9,
    findFormat() {
      const sketchWords = countSketchWords(size, dimensions);
      const hasTables = Number(
        !sketchWords && dimensions >= FEWEST_TABULATED && dimensions <= MOST_TABULATED,
      );
      // Behind either filter, two rows are multiplied by themselves, 8 words at a time.
      const rowWords = hasTables || sketchWords > 0 ? sketchWords + 8 * Math.ceil(words / 8) : words;
      return {
        ...NO_FORMAT,
        rowWords,
        hasTables,
        sketchWords,
        stagedWords: 2 * dimensions,
        dimensions,
        levels,
      };
    },
    store: (run) => storePoints(run, points),
  };
}

async function storePoints(run: Run, points: PointsGeometry): Promise<StoredRows> {
  const { size, dimensions, hasCores } = run.constants;
  const { writePoint } = points;
  const { anchors, anchorOf, radii, lengths, errors, ties, trustsTies } = run.arrays;
  const coordinates = stagedCoordinates(run);
  const measure = gapMeasurer(points) as (a: number, b: number) => number;
  let anchorCount = 1;

  const store = async (items: Int32Array) => {
    await storeItems(run, items, (item, row) => writePoint(item, coordinates, row * dimensions));
    for (const item of items)
      radii[anchorOf[item]] = Math.max(radii[anchorOf[item]], lengths[item] + errors[item]);
  };
  anchors.set(drawSample(size, points).centre);
  await store(everyItem(size));
  if (!(radii[0] < Infinity)) {
    const item = lengths.findIndex((length) => !(length < Infinity));
    throw badPoint(item, run.context.describe);
  }

  return {
    areIdentical: (a, b) => measure(a, b) === 0,
    tighten: (first) => measureEdges(run, points, first),
    async sharpen() {
      // Ties are measured, so that even the last bit is Prim's, unless there are far more than items. Rows with
      // a single 1 have n² of them. The stages so far have seen a few hundredths.
      if (!trustsTies[0] && !hasCores && ties[0] > size + 1024) {
        trustsTies[0] = 1;
        return true;
      }
      const runs = findBlurredRuns(run, measure).slice(0, radii.length - anchorCount);
      for (const members of runs) {
        writePoint(members[members.length >> 1], anchors, anchorCount * dimensions);
        for (const item of members) anchorOf[item] = anchorCount;
        anchorCount++;
      }
      await store(Int32Array.from(runs.flatMap((members) => [...members])));
      return runs.length > 0;
    },
    async divide(pairs) {
      // Blurred clusters are cells already, and ties can be trusted only from a single anchor.
      if (anchorCount > 1 || trustsTies[0]) return false;
      const moved = await divideIntoCells(run, points, pairs);
      if (moved) await store(moved);
      return moved !== undefined;
    },
  };
}
