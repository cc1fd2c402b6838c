/** The items from `start` up to `end`. */
export interface Block {
  readonly start: number;
  readonly end: number;
}

/** All that decides a plan, as plain data. */
export interface Shape {
  readonly size: number;
  /** The most items in a block. */
  readonly blockSize: number;
  /** Only pairs with one item before this index and one from it on are wanted. */
  readonly split?: number;
  /** Each two blocks meet twice, once either way round. */
  readonly isOrdered?: boolean;
}

/** Cuts items into blocks, and their pairs into numbered jobs: one between every two blocks, and one within each. */
export class Plan {
  readonly blocks: readonly Block[];
  readonly jobCount: number;
  readonly pairCount: number;
  /** Whether the jobs are a table, with a row for each later block and a column for each earlier one. */
  readonly isByRows: boolean;
  private readonly columns: readonly Block[];
  private readonly rows: readonly Block[];

  constructor(readonly shape: Shape) {
    const { size, blockSize, split, isOrdered = false } = shape;
    this.columns = divide(0, split ?? size, blockSize);
    this.rows = split === undefined ? this.columns : divide(split, size, blockSize);
    this.blocks = split === undefined ? this.columns : [...this.columns, ...this.rows];
    this.isByRows = isOrdered || split !== undefined;
    this.jobCount = this.isByRows
      ? this.rows.length * this.columns.length
      : countPairs(this.blocks.length + 1);
    this.pairCount = split === undefined ? countPairs(size) * (isOrdered ? 2 : 1) : split * (size - split);
  }

  /** The two blocks of a job, or its one. In a table, the last is the job's row. */
  blocksOf(job: number): Block[] {
    const { blocks, columns, rows } = this;
    if (this.isByRows) {
      const [column, row] = [columns[job % columns.length], rows[Math.floor(job / columns.length)]];
      return column === row ? [row] : [column, row];
    }
    // Jobs within a block are half the work, so they come last.
    const within = job - countPairs(blocks.length);
    if (within >= 0) return [blocks[within]];
    const later = Math.floor((1 + Math.sqrt(1 + 8 * job)) / 2);
    return [blocks[job - countPairs(later)], blocks[later]];
  }

  /** The number of pairs that a job covers. */
  pairsOf(job: number): number {
    const [first, second] = this.blocksOf(job).map(lengthOf);
    return second ? first * second : countPairs(first) * (this.isByRows ? 2 : 1);
  }
}

/** The number of items in a block. */
export function lengthOf({ start, end }: Block): number {
  return end - start;
}

/** The items of some blocks, one block after another: what a job's own numbers stand for. */
export function itemsOf(blocks: readonly Block[]): Int32Array {
  const items = new Int32Array(blocks.reduce((count, block) => count + lengthOf(block), 0));
  let slot = 0;
  for (const { start, end } of blocks) for (let item = start; item < end; item++) items[slot++] = item;
  return items;
}

/** Blocks that are as few and as even as can be. */
function divide(start: number, end: number, longest: number): Block[] {
  const count = Math.ceil((end - start) / longest);
  const boundary = (index: number) => start + Math.floor(((end - start) * index) / count);
  return Array.from({ length: count }, (_, index) => ({ start: boundary(index), end: boundary(index + 1) }));
}

function countPairs(count: number): number {
  return (count * (count - 1)) / 2;
}
