import { type Dissimilarity, PrimlinkError } from "@primlink/core";

/** The items from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** This many blocks make 8 million jobs. */
const MOST_BLOCKS = 4096;
const MOST_BLOCK_BYTES = 2 ** 29;
const PAGE_BYTES = 2 ** 22;

/**
 * Cuts the items into blocks and the pairs into jobs: one between every two blocks, and one within each.
 * A block is stored as pages, so that no single command holds Redis for long.
 */
export class Plan {
  readonly blockCount: number;
  readonly jobCount: number;
  readonly pairCount: number;
  readonly #pageSize: number;

  constructor(
    readonly size: number,
    readonly blockSize: number,
    bytesPerItem: number,
  ) {
    this.blockCount = Math.ceil(size / blockSize);
    this.jobCount = countPairs(this.blockCount) + this.blockCount;
    this.pairCount = countPairs(size);
    this.#pageSize = Math.ceil(PAGE_BYTES / bytesPerItem);
    if (this.blockCount > MOST_BLOCKS) {
      const message = `Blocks of ${blockSize} would make ${this.jobCount} jobs. Set blockSize to ${Math.ceil(size / MOST_BLOCKS)} or more.`;
      throw new PrimlinkError("BAD_OPTION", message);
    }
  }

  /** The two blocks of a job, or its one. Jobs within a block are half the work, so they come last. */
  blocksOf(job: number): Span[] {
    const within = job - countPairs(this.blockCount);
    if (within >= 0) return [this.#block(within)];
    const later = Math.floor((1 + Math.sqrt(1 + 8 * job)) / 2);
    return [this.#block(job - countPairs(later)), this.#block(later)];
  }

  /** The number of pairs that a job covers. */
  pairsOf(job: number): number {
    const [first, second] = this.blocksOf(job).map(lengthOf);
    return second ? first * second : countPairs(first);
  }

  pagesOf(block: Span): Span[] {
    return Array.from({ length: Math.ceil(lengthOf(block) / this.#pageSize) }, (_, page) => {
      const start = block.start + page * this.#pageSize;
      return { start, end: Math.min(start + this.#pageSize, block.end) };
    });
  }

  allPages(): Span[] {
    return Array.from({ length: this.blockCount }, (_, block) => this.pagesOf(this.#block(block))).flat();
  }

  #block(index: number): Span {
    return { start: index * this.blockSize, end: Math.min((index + 1) * this.blockSize, this.size) };
  }
}

/**
 * Blocks that grow as √n give more jobs and longer ones as the problem grows. The fast kernels need large
 * blocks to repay their set-up; without geometry a pair may be costly, and small blocks share it out better.
 * The workers have no say, so tied edges are chosen alike however many there are.
 */
export function chooseBlockSize({ size, geometry }: Dissimilarity, bytesPerItem: number): number {
  const wanted = Math.min((geometry ? 80 : 4) * Math.sqrt(size), MOST_BLOCK_BYTES / bytesPerItem);
  return Math.ceil(size / Math.min(Math.ceil(size / wanted), MOST_BLOCKS));
}

/** The number of items in a span. */
export function lengthOf({ start, end }: Span): number {
  return end - start;
}

function countPairs(count: number): number {
  return (count * (count - 1)) / 2;
}
