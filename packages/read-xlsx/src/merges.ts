import type { Member } from "@primlink/containers/zip";
import type { Cell } from "@primlink/core";
import { locate } from "./cells.js";
import { textOf } from "./xml.js";

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3}\d+):([A-Z]{1,3}\d+)["']/g;

interface Merge {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  value?: Cell;
}

/** Makes a function that gives merged cells their values, when it is called with each filled row in turn. */
export async function mergeFiller(sheet: Member): Promise<(cells: Cell[], row: number) => void> {
  const waiting = (await listMerges(sheet)).sort((a, b) => b.top - a.top);
  let open: Merge[] = [];
  return (cells, row) => {
    while (waiting.length > 0 && waiting[waiting.length - 1].top <= row) open.push(waiting.pop() as Merge);
    if (open.length === 0) return;
    open = open.filter(({ bottom }) => bottom >= row);
    for (const merge of open) {
      if (merge.top === row) merge.value = cells[merge.left];
      fill(cells, merge.left, merge.left, merge.value);
    }
    // A title, or a caption above some columns, is one cell. Only in a row of data does a value stand for each.
    const isData =
      cells.some((cell) => typeof cell === "number") && cells.filter((cell) => cell !== null).length > 1;
    if (isData) for (const { left, right, value } of open) fill(cells, left, right, value);
  };
}

function fill(cells: Cell[], left: number, right: number, value: Cell): void {
  if (value === null || value === undefined) return;
  while (cells.length <= right) cells.push(null);
  cells.fill(value, left, right + 1);
}

/** They are listed after the rows, so it takes a pass of its own to stream those. */
async function listMerges(sheet: Member): Promise<Merge[]> {
  const merges: Merge[] = [];
  let rest = "";
  for await (const chunk of textOf(sheet)) {
    const text = rest + chunk;
    const end = Math.max(text.lastIndexOf("<"), text.length - 100);
    for (const [, first, last] of text.includes("mergeCell") ? text.slice(0, end).matchAll(MERGE) : []) {
      const [[left, top], [right, bottom]] = [first, last].map(locate);
      merges.push({ left, top, right, bottom });
    }
    rest = text.slice(end);
  }
  return merges;
}
