import { createHash } from "node:crypto";
import { countItems, type Items, isMatrix, PrimlinkError, type RunContext } from "@primlink/core";
import type { Block } from "@primlink/threads/blocks";
import { writePage } from "./pages.js";

/** What one pass over the items learns. */
export interface Survey {
  readonly digest: string;
  /** About how many bytes the items before each take; the last entry is for them all. */
  readonly offsets: Float64Array;
}

/** Pages are kept small, so that no single command holds Redis for long. */
const PAGE_BYTES = 2 ** 22;
/** Items are weighed a group at a time, and a heavier group than this again by halves. */
const GROUP_SIZE = 64;
const MOST_GROUP_BYTES = 2 ** 24;
/** A Redis value ends at 512 MiB, and a page may hold a little beside one item. */
const MOST_ITEM_BYTES = 500 * 2 ** 20;

/** Weighs and hashes every item. No sample would do: the heavy ones can lie anywhere. */
export async function surveyItems(items: Items<unknown>, context: RunContext): Promise<Survey> {
  const size = countItems(items);
  const hash = createHash("sha256");
  const offsets = new Float64Array(size + 1);
  const weigh = (start: number, end: number): void => {
    const page = writePage(items, undefined, { start, end }, context.describe);
    if (page.length > MOST_GROUP_BYTES && end - start > 1) {
      weigh(start, (start + end) >> 1);
      weigh((start + end) >> 1, end);
      return;
    }
    if (page.length > MOST_ITEM_BYTES) {
      const message = `Cannot send ${context.describe(start)} to a worker: it takes ${Math.ceil(page.length / 2 ** 20)} MB, and Redis takes 500 MB at most. Make the items smaller, or let each name a file that the metric reads.`;
      throw new PrimlinkError("TOO_LARGE", message, { items: [start] });
    }
    hash.update(page);
    for (let item = start; item < end; item++)
      offsets[item + 1] = offsets[item] + page.length / (end - start);
  };
  // The rows of a matrix are all alike.
  const step = isMatrix(items) ? Math.ceil((PAGE_BYTES * size) / (items.data.byteLength + 1)) : GROUP_SIZE;
  for (let start = 0; start < size; start += step) {
    weigh(start, Math.min(start + step, size));
    await context.checkpoint(0);
  }
  return { digest: hash.digest("hex"), offsets };
}

/** Cuts a block into pages of about 4 MiB, or of one item that is heavier. */
export function pagesOf(block: Block, { offsets }: Survey): Block[] {
  const pages: Block[] = [];
  for (let start = block.start, end = start + 1; start < block.end; start = end++) {
    while (end < block.end && offsets[end + 1] - offsets[start] <= PAGE_BYTES) end++;
    pages.push({ start, end });
  }
  return pages;
}
