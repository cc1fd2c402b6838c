import type { Cell } from "@primlink/core";
import { type Fields, isFields, isList } from "../../grid/cell.js";
import { list } from "../../phrases.js";
import { ask } from "../../question.js";
import type { Context } from "../../reading.js";
import { doubt } from "../../remarks.js";
import { isCounting } from "../../table/column-type.js";

const AS_COLUMNS = { title: "Columns", options: { header: true } };
const AS_ITEMS = { title: "Items", options: { header: false } };

/** The rows of an object that has a member per column, as pandas writes by default, or a member per item. */
export function fromMembers(object: Fields, context: Context): { values: Cell[]; hasHeader?: boolean } {
  const keys = Object.keys(object);
  const members = Object.values(object) as Fields[];
  const innerKeys = new Set<string>();
  for (const member of members) for (const key of Object.keys(member)) innerKeys.add(key);
  if (!(context.header ?? areColumns(keys, [...innerKeys], members, context))) {
    const toRecord = (member: Cell, at: number) => ({
      "": keys[at],
      ...(isFields(member) ? member : { vector: member }),
    });
    return { values: members.map(toRecord) };
  }
  const rows = [
    ["", ...keys],
    ...Array.from(innerKeys, (inner) => [inner, ...members.map((member) => member[inner])]),
  ];
  return { values: isList(members[0]) ? rows.map((row) => row.slice(1)) : rows, hasHeader: true };
}

function areColumns(
  keys: readonly string[],
  innerKeys: readonly string[],
  members: readonly Fields[],
  context: Context,
): boolean {
  const types = members.map(
    (member) => new Set(Object.values(member).flatMap((cell) => (cell === null ? [] : typeof cell))),
  );
  if (types.every(({ size }) => size > 1)) return false;
  const differIn = (type: "string" | "object") =>
    types.some((own) => own.has(type)) && types.some((own) => !own.has(type));
  if (differIn("string") || differIn("object")) return true;
  const isIndex = (names: readonly string[]) => names.every((name) => /^\d+$/.test(name));
  const text = `The keys of the JSON object (${list(keys, 3)}) may name columns or items.`;
  const isSquare = keys.join() === innerKeys.join();
  if (!isList(members[0]) && isIndex(innerKeys)) {
    if (!isIndex(keys) || isSquare) return true;
    // With numbers on both sides, the keys that count from 0 are the ones that pandas made up.
    if (!isCounting(keys) || keys[0] !== "0") throw ask({ text, choices: [AS_COLUMNS, AS_ITEMS] });
    if (isCounting(innerKeys))
      doubt(context, "KEYS_AS_COLUMNS", { text: `${text} They were read as columns.`, choices: [AS_ITEMS] });
    return true;
  }
  if (isIndex(keys) || isSquare || types.every((own) => own.has("object"))) return false;
  throw ask({ text, choices: [AS_COLUMNS, AS_ITEMS] });
}
