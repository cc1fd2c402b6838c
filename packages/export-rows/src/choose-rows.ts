import {
  type About,
  chooseMetadata,
  type Dendrogram,
  type InputRows,
  type MetadataColumn,
  type Partition,
  PrimlinkError,
  typicalMembers,
} from "@primlink/core";
import { chosenRows } from "./selection.js";

/** Which rows to keep. */
export interface Keep {
  readonly rule: string;
  /** The column of `max` and `min`. */
  readonly column?: string;
}

export function parseKeep(keep: string): Keep {
  const [, plain, rule = plain, column] = /^(?:(all|first|last|typical)|(max|min):(.+))$/s.exec(keep) ?? [];
  if (rule) return { rule, column };
  const message = `\`keep\` must be all, first, last, typical, max:COLUMN or min:COLUMN, not ${JSON.stringify(keep)}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}

/** The rows of all items, and those that gave none. */
export function everyRow({ rowOf, dropped }: InputRows): Uint32Array {
  const rows = new Uint32Array(rowOf.length + dropped.length);
  rows.set(rowOf);
  rows.set(dropped, rowOf.length);
  return rows.sort();
}

/** One row of each cluster, and every row that is in none: nothing shows that such a row has a copy. */
export async function oneOfEach(
  input: InputRows,
  keep: Keep,
  tree: Dendrogram,
  cut: Partition,
  about: About,
): Promise<Uint32Array> {
  const { clusters } = cut;
  const chosen =
    keep.rule === "typical"
      ? typicalMembers(tree, clusters)
      : bestMembers(cut, await scorer(keep, input, tree, about));
  const rowOf = Uint32Array.from(input.rowOf).filter(
    (_, item) => clusters[item] < 0 || chosen[clusters[item]] === item,
  );
  return everyRow({ ...input, rowOf });
}

/** Of equal scores the first wins, and any score beats NaN. */
function bestMembers({ clusters, names }: Partition, score: (item: number) => number): Int32Array {
  const best = new Int32Array(names.length).fill(-1);
  for (let item = 0; item < clusters.length; item++) {
    const cluster = clusters[item];
    if (cluster < 0) continue;
    const isBetter = best[cluster] < 0 || !(Number.isNaN(score(item)) || score(item) <= score(best[cluster]));
    if (isBetter) best[cluster] = item;
  }
  return best;
}

async function scorer(
  { rule, column }: Keep,
  input: InputRows,
  tree: Dendrogram,
  about: About,
): Promise<(item: number) => number> {
  const sign = rule === "last" || rule === "max" ? 1 : -1;
  if (column === undefined) return (item) => sign * item;
  const [{ name, values, texts }] = chooseMetadata(
    { metadata: [...(about.metadata ?? []), ...(await unplanned(column, input, about))] },
    [column],
  );
  if (values) return (item) => sign * values[item];
  const odd = Math.max(
    0,
    texts.findIndex((text) => Number.isNaN(Number(text))),
  );
  const [cell, label] = [texts[odd].slice(0, 40), tree.labelOf(odd).slice(0, 40)].map((text) =>
    JSON.stringify(text),
  );
  const message = `\`keep\` compares numbers or dates, but the column ${JSON.stringify(name)} holds text, such as ${cell} for ${label}.`;
  throw new PrimlinkError("BAD_OPTION", message, { items: [odd] });
}

/** A measured column is no metadata unless the run knew that it would be wanted, and is then read from the rows. */
async function unplanned(
  name: string,
  input: InputRows,
  { metadata = [] }: About,
): Promise<MetadataColumn[]> {
  const isNamed = (other: string) => other.toLowerCase() === name.toLowerCase();
  const column = metadata.some((known) => isNamed(known.name))
    ? -1
    : (await input.names()).findIndex(isNamed);
  if (column < 0) return [];
  const [texts, values] = [[] as string[], new Float64Array(input.rowOf.length)];
  for await (const batch of chosenRows({ input, chosen: Uint32Array.from(input.rowOf) })) {
    for (const { row, at } of batch) [texts[at], values[at]] = [row.text(column), row.number(column)];
  }
  const areNumbers = texts.every((text, item) => text === "" || Math.abs(values[item]) < 2 ** 53);
  return [areNumbers ? { name, type: "number", texts, values } : { name, type: "text", texts }];
}
