import { type Dendrogram, PrimlinkError } from "@primlink/core";
import { type Basis, HISTORY_VERSION, type History, type Ledger } from "./history.js";

/** A tree's history, after checking all of it, since it may come from a file. */
export function readHistory({ history, size }: Dendrogram): History | undefined {
  if (history === undefined) return undefined;
  const { version, run, cuts, basis } = (history ?? {}) as History;
  if (version > HISTORY_VERSION) {
    const message = `The tree's history is of version ${version}, and this primlink reads version ${HISTORY_VERSION}. Upgrade primlink.`;
    throw new PrimlinkError("NEWER_FORMAT", message);
  }
  check("history", { version: version === HISTORY_VERSION, run: isWithin(run, 1), cuts: isObject(cuts) });
  for (const [title, ledger] of Object.entries(cuts)) checkLedger(`history.cuts.${title}`, ledger, size);
  if (basis !== undefined) checkBasis(basis, size);
  return history as History;
}

function checkLedger(where: string, ledger: Ledger, size: number): void {
  const { next, retired, names, members, lost } = ledger ?? {};
  check(where, { names: isListOf(names, isText) && new Set(names).size === names.length });
  check(where, {
    retired: isListOf(retired, (entry) => isText(entry?.name)),
    members: isListOf(members, (name) => isWithin(name, -1, names.length), size),
    lost: lost === undefined || isListOf(lost, (count) => isWithin(count, 0), names.length),
  });
  const isUnused = (name: string) => !/^\d{1,15}$/.test(name) || +name < next;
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
