import { type CutOptions, type Dendrogram, PrimlinkError, titleOfCut, unguard } from "@primlink/core";
import { labelIn, type Roster } from "../items/match.js";
import { quoted, warning } from "../phrases.js";
import type { Ledger } from "./history.js";
import { openLedger } from "./ledger.js";
import type { Past, PastNames } from "./past.js";
import { readHistory } from "./read-history.js";
import { cutOfTitle, isOtherMethod, titleOfHeader } from "./titles.js";

/** A column of labels, and a column of names per cut. `readMetadata` gives one. */
export interface NameTable {
  readonly columns: readonly { readonly name: string; readonly texts: readonly string[] }[];
}

type Column = NameTable["columns"][number];

/** How an item with no cluster is written. */
const NO_NAME = ["", "-1", "-", "NA"];

/** The cuts by height, k or minimum size for which a tree or a table has names. */
export function namedCuts(previous: Dendrogram | NameTable): CutOptions[] {
  const titles =
    "columns" in previous
      ? previous.columns.slice(1).map(({ name }) => titleOfHeader(name) ?? "")
      : Object.keys(readHistory(previous)?.cuts ?? {});
  return titles.flatMap((title) => cutOfTitle(title) ?? []);
}

/** The names in a table, for the cuts that are asked for and for any other that a header tells of. */
export function pastOfTable({ columns }: NameTable, now: Roster): Past {
  if (!Array.isArray(columns) || columns.length < 2) {
    throw badTable("It needs a column of labels, and a column of names for each cut.");
  }
  const present = new Set(Array.from({ length: now.size }, (_, item) => labelIn(now, item)));
  const labelsIn = ({ texts }: Column) => texts.map((text) => (present.has(text) ? text : unguard(text)));
  const found = columns.map((column) => new Set(labelsIn(column).filter((text) => present.has(text))).size);
  const key = columns[found.indexOf(Math.max(...found))];
  const others = columns.filter((column) => column !== key);
  return { size: key.texts.length, labels: labelsIn(key), namesFor: (cuts) => namesIn(others, cuts) };
}

function namesIn(columns: readonly Column[], cuts: readonly CutOptions[]): PastNames {
  const { byTitle, remarks } = findColumns(columns, [...new Set(cuts.map(titleOfCut))]);
  const ledgers = new Map(Array.from(byTitle, ([title, { texts }]) => [title, toLedger(texts)]));
  const headers = Array.from(byTitle, ([title, { name }]) => [title, name] as const);
  return { ledgers, foreign: new Map(headers.filter(([, header]) => isOtherMethod(header))), remarks };
}

function findColumns(columns: readonly Column[], titles: readonly string[]) {
  const byTitle = new Map<string, Column>();
  for (const column of columns) {
    const title = titles.includes(column.name) ? column.name : titleOfHeader(column.name);
    if (title === undefined) continue;
    const rival = byTitle.get(title);
    if (rival)
      throw badTable(`Both ${quoted([rival.name])} and ${quoted([column.name])} stand for ${title}.`);
    byTitle.set(title, column);
  }
  const headers = quoted(columns.map(({ name }) => name));
  if (byTitle.size === 0 && columns.length === titles.length) {
    const text = `The headers of the previous names tell of no cut, so ${headers} were taken, in order, for ${titles.join(", ")}.`;
    return {
      byTitle: new Map(titles.map((title, index) => [title, columns[index]])),
      remarks: [warning("NAMES_IN_ORDER", text)],
    };
  }
  const lacking = titles.filter((title) => !byTitle.has(title));
  if (byTitle.size === 0 || (titles.length > 0 && lacking.length === titles.length)) {
    const advice = `Head each column of names with its cut, such as ${titles[0] ?? "height_7"}.`;
    throw badTable(`None of its columns (${headers}) is for a cut that was asked for. ${advice}`);
  }
  const remarks = lacking.map((title) =>
    warning("NAMES_LACKING", `The previous names have no column for ${title}, which starts from 1.`),
  );
  return { byTitle, remarks };
}

function toLedger(texts: readonly string[]): Ledger {
  const indices = new Map<string, number>();
  const members = texts.map((text) => {
    if (NO_NAME.includes(text)) return -1;
    const name = unguard(text);
    if (!indices.has(name)) indices.set(name, indices.size);
    return indices.get(name) as number;
  });
  return openLedger([...indices.keys()], members);
}

function badTable(problem: string): PrimlinkError {
  return new PrimlinkError(
    "BAD_NAMES",
    `The previous run is neither a saved tree nor a table of names. ${problem}`,
  );
}
