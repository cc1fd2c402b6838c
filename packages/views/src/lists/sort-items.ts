/** What items can be sorted by: numbers if it has them, and otherwise texts. */
interface Column {
  readonly texts?: readonly string[];
  readonly values?: ArrayLike<number>;
}

/** Some items in the order of a column, with missing values last. */
export function sortItems(items: Int32Array, { texts = [], values }: Column, isFalling = false): Int32Array {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const isMissing = (item: number) => Number(values ? Number.isNaN(values[item]) : texts[item] === "");
  const rise = (a: number, b: number) => (values ? values[a] - values[b] : compare(texts[a], texts[b]));
  const sign = isFalling ? -1 : 1;
  return items.toSorted((a, b) => isMissing(a) - isMissing(b) || sign * rise(a, b) || a - b);
}
