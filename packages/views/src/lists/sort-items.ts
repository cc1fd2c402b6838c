import type { MetadataColumn } from "@primlink/core";

/** An order of the items. */
export interface Sorting {
  readonly column: MetadataColumn;
  readonly isFalling: boolean;
}

/** Some items in the order of a column, with missing values last. */
export function sortItems(items: Int32Array, sorting: Sorting | undefined): Int32Array {
  if (!sorting) return items;
  const { texts, values } = sorting.column;
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const isMissing = (item: number) => Number(values ? Number.isNaN(values[item]) : texts[item] === "");
  const rise = (a: number, b: number) => (values ? values[a] - values[b] : compare(texts[a], texts[b]));
  const sign = sorting.isFalling ? -1 : 1;
  return items.toSorted((a, b) => isMissing(a) - isMissing(b) || sign * rise(a, b) || a - b);
}
