import { PrimlinkError, type Problem } from "@primlink/core";
import { lengthOf, Plan } from "@primlink/threads/blocks";
import type { Survey } from "./survey.js";

/** This many blocks make 8 million jobs. */
const MOST_BLOCKS = 4096;
const MOST_BLOCK_BYTES = 2 ** 29;
/** For the mean job on one thread. Jobs within a block take half as long as the others, so all take a second. */
const SECONDS_PER_JOB = 2;
/** A neighbour in a job's result, which is one Redis value, is an index and a distance. */
const NEIGHBOUR_BYTES = 12;

/**
 * The smallest blocks whose jobs are long enough to be worth sending, and that a worker can hold. They also grow
 * as √n, which keeps the folding a small share of the work; the fast kernels need larger ones to repay their
 * set-up. The workers have no say, so tied edges are chosen alike however many there are.
 */
export function chooseBlockSize(problem: Problem, seconds: number, { offsets }: Survey): number {
  const { dissimilarity, split, minSamples = 0 } = problem;
  const { size, geometry } = dissimilarity;
  const longest = Math.max(split ?? size, size - (split ?? 0));
  const planOf = (count: number) => new Plan({ size, split, blockSize: Math.ceil(longest / count) });
  const isHeavy = ({ blocks }: Plan) =>
    blocks.some((block) => {
      const bytes = offsets[block.end] - offsets[block.start];
      return bytes + lengthOf(block) * minSamples * NEIGHBOUR_BYTES > MOST_BLOCK_BYTES;
    });
  const most = Math.min(longest, Math.floor((MOST_BLOCKS - 2) * (longest / size)));
  let count = Math.min(Math.ceil(longest / ((geometry ? 80 : 4) * Math.sqrt(size))), most);
  while (count > 1 && planOf(count).jobCount * SECONDS_PER_JOB > seconds) count--;
  while (count < most && isHeavy(planOf(count))) count++;
  return Math.ceil(longest / count);
}

/** Throws if blocks of the size that the user chose are too many. */
export function checkBlockSize(size: number, blockSize: number): void {
  if (size / blockSize <= MOST_BLOCKS) return;
  const message = `Blocks of ${blockSize} would make millions of jobs. Set blockSize to ${Math.ceil(size / MOST_BLOCKS)} or more.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
