import { type Change, type Dendrogram, PrimlinkError } from "@primlink/core";
import {
  type Absence,
  type Basis,
  HISTORY_VERSION,
  type History,
  type Ledger,
  type News,
} from "./history.js";
import { numberIn } from "./pattern.js";

/** A tree's history, after checking all of it, since it may come from a file. */
export function readHistory({ history, size }: Dendrogram): History | undefined {
  if (history === undefined) return undefined;
  const {
    version,
    run,
    cuts,
    basis,
    newItems,
    poorlyCalled = [],
    absences = [],
    last = {},
  } = (history ?? {}) as History;
  if (version > HISTORY_VERSION) {
    const message = `The tree's history is of version ${version}, and this primlink reads version ${HISTORY_VERSION}. Upgrade primlink.`;
    throw new PrimlinkError("NEWER_FORMAT", message);
  }
  check("history", {
    version: version === HISTORY_VERSION,
    run: isWithin(run, 1),
    cuts: isObject(cuts),
    newItems: areItems(newItems, size),
    poorlyCalled: isListOf(poorlyCalled, (entry) => isWithin(entry?.[0], 0, size) && entry[1] >= 0),
    absences: isListOf(absences, isAbsence),
    last: isObject(last) && Object.values(last).every((news) => isNews(news, size)),
  });
  for (const [title, ledger] of Object.entries(cuts)) checkLedger(`history.cuts.${title}`, ledger, size);
  if (basis !== undefined) checkBasis(basis, size);
  return history as History;
}

function checkLedger(where: string, ledger: Ledger, size: number): void {
  const { next, retired, names, members, lost, pattern, suspects, returned, provisional = 1 } = ledger ?? {};
  check(where, { names: isListOf(names, isText) && new Set(names).size === names.length });
  check(where, {
    retired: isListOf(retired, (entry) => isText(entry?.name)),
    members: isListOf(members, (name) => isWithin(name, -1, names.length), size),
    lost: lost === undefined || isListOf(lost, (count) => isWithin(count, 0), names.length),
    pattern: pattern === undefined || (isText(pattern?.prefix) && isWithin(pattern.digits, 1, 16)),
    suspects: areItems(suspects, size),
    returned: areItems(returned, size),
    provisional: isWithin(provisional, 1),
  });
  const isUnused = (name: string) => !(pattern || /^\d{1,15}$/.test(name)) || numberIn(name) < next;
  check(where, {
    next: isWithin(next, 1) && names.every(isUnused) && retired.every(({ name }) => isUnused(name)),
  });
}

function checkBasis(basis: Basis, size: number): void {
  const { columns, options, probes, digests } = basis ?? {};
  check("history.basis", {
    columns: columns === undefined || isListOf(columns, isText),
    options: isObject(options),
    probes: isListOf(probes, (probe) => isWithin(probe?.[0], 0, size) && isWithin(probe[1], 0, size)),
    digests: isListOf(digests, (digest) => isWithin(digest, 0), size),
  });
}

function isAbsence(absence: Absence): boolean {
  const { labelDigests, digests = labelDigests, cuts } = absence ?? {};
  const areDigests = (list: readonly number[]) =>
    isListOf(list, (digest) => isWithin(digest, 0), labelDigests?.length);
  const isName = (name: unknown) => name === null || isText(name);
  return (
    [labelDigests, digests].every(areDigests) &&
    isObject(cuts) &&
    Object.values(cuts).every(
      (cut) => isWithin(cut?.next, 1) && isListOf(cut.names, isName, labelDigests.length),
    )
  );
}

function isNews(news: News, size: number): boolean {
  const isChange = (row: Change) =>
    isText(row?.cluster) &&
    isText(row.change) &&
    isWithin(row.size, 0) &&
    isWithin(row.added, 0) &&
    isListOf(row.from, isText) &&
    areItems(row.bridges, size);
  return isObject(news) && areItems(news.newItems, size) && isListOf(news.changes ?? [], isChange);
}

function areItems(items: readonly number[] | undefined, size: number): boolean {
  return items === undefined || isListOf(items, (item) => isWithin(item, 0, size));
}

function check(where: string, fields: Readonly<Record<string, boolean>>): void {
  const damaged = Object.keys(fields).find((field) => !fields[field]);
  if (damaged === undefined) return;
  const message = `This is not a valid tree: ${where}.${damaged} is damaged. Take an earlier copy, or bring the names along in a table of clusters.`;
  throw new PrimlinkError("BAD_TREE", message);
}

function isListOf<Entry>(list: readonly Entry[], fits: (entry: Entry) => boolean, length?: number): boolean {
  return Array.isArray(list) && list.length === (length ?? list.length) && list.every((entry) => fits(entry));
}

function isWithin(value: number, least: number, end = Infinity): boolean {
  return Number.isSafeInteger(value) && value >= least && value < end;
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
