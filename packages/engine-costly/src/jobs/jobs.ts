import type { Costly, Dissimilarity } from "@primlink/core";
import { barMaker, writeJoinHeights } from "../bars.js";
import { type Board, isInRow } from "../board.js";
import { boundsOf } from "../bounds.js";
import { CandidateList, type Candidates } from "../candidates.js";

/** Pairs go by their bound, and then by their row. */
export type Key = [bound: number, row: number];

export const NEAREST = 0;
export const BAND = 1;
export const MEASURE = 2;

/** What a round of jobs does, as numbers that fit in shared memory. Each job does an equal share of the rows or pairs. */
export type Task =
  /** Lists the pairs of least bound in each row. */
  | [kind: typeof NEAREST, count: number]
  /** Lists the pairs that matter, from after one key up to another. */
  | [kind: typeof BAND, ...after: Key, ...last: Key]
  /** Measures the board's first pairs in one costly part. */
  | [kind: typeof MEASURE, part: number, count: number];

export type Found = Candidates | Float64Array;

/** Is told the share of a job that is done, and may ask for a pause. */
type Pause = (share: number) => Promise<void> | undefined;

/** Does one of some jobs. What it finds depends on the board alone, and not on the thread. */
export type DoJob = (task: Task, job: number, jobs: number, pause: Pause) => Promise<Found>;

export function jobDoer(dissimilarity: Dissimilarity, board: Board): DoJob {
  const { parts } = dissimilarity.costly as Costly;
  const { listNearest, listBand } = rowScanner(dissimilarity, board);
  return async (task, job, jobs, pause) => {
    const length = task[0] === MEASURE ? task[2] : board.size;
    const [start, end] = [job, job + 1].map((at) => Math.floor((at * length) / jobs));
    const values = new Float64Array(task[0] === MEASURE ? end - start : 0);
    const list = new CandidateList();
    for (let at = start; at < end; at++) {
      if (task[0] === MEASURE)
        values[at - start] = parts[task[1]].measure(board.from[at], board.to[at], board.limits[at]);
      else if (board.isOld[at]) continue;
      else if (task[0] === NEAREST) listNearest(at, task[1], list);
      else listBand(at, [task[1], task[2]], [task[3], task[4]], list);
      const paused = pause((at - start) / (end - start));
      if (paused) await paused;
    }
    return task[0] === MEASURE ? values : list.finish();
  };
}

function rowScanner(dissimilarity: Dissimilarity, board: Board) {
  const { size, isOld } = board;
  const bound = boundsOf(dissimilarity, board).whole;
  const barAt = barMaker(board);
  const joined = new Float64Array(size);
  const lastOld = isOld.lastIndexOf(1);
  const endOf = (item: number) => Math.max(board.pairsNew ? item : 0, lastOld + 1);

  /** A row holds the items before its own, so these lists join all the items, as those of the nearest of all may not. */
  function listNearest(item: number, count: number, list: CandidateList): void {
    writeJoinHeights(board, item, joined);
    const others = new Int32Array(count);
    const bounds = new Float64Array(count).fill(Infinity);
    // Backwards, since in rows that come in some order the nearest are the latest.
    for (let other = endOf(item) - 1; other >= 0; other--) {
      if (!isInRow(board, item, other)) continue;
      const enough = Math.min(bounds[count - 1], barAt(item, other, joined[other]));
      const least = enough > 0 ? bound(item, other, enough) : 0;
      if (least >= enough) continue;
      let rank = count - 1;
      for (; rank > 0 && bounds[rank - 1] > least; rank--) {
        others[rank] = others[rank - 1];
        bounds[rank] = bounds[rank - 1];
      }
      others[rank] = other;
      bounds[rank] = least;
    }
    for (let rank = 0; rank < count && bounds[rank] < Infinity; rank++)
      list.push(item, others[rank], bounds[rank]);
  }

  function listBand(item: number, [low, lowRow]: Key, [high, highRow]: Key, list: CandidateList): void {
    writeJoinHeights(board, item, joined);
    for (let other = 0, end = endOf(item); other < end; other++) {
      if (!isInRow(board, item, other)) continue;
      const bar = barAt(item, other, joined[other]);
      const least = bar > 0 ? bound(item, other, bar) : 0;
      if (least >= bar || least < low || least > high) continue;
      if ((least > low || item > lowRow) && (least < high || item <= highRow)) list.push(item, other, least);
    }
  }

  return { listNearest, listBand };
}
