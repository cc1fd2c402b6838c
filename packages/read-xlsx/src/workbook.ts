import type { Member } from "@primlink/containers/zip";
import { PrimlinkError } from "@primlink/core";
import { type NumberKind, readNumberKinds } from "./number-formats.js";
import { readSharedStrings } from "./strings.js";
import { listElements } from "./xml.js";

export interface Worksheet {
  readonly name: string;
  readonly member: Member;
  readonly isHidden: boolean;
}

/** What it takes to read the cells of any sheet. */
export interface Shared {
  readonly strings: readonly string[];
  /** By style. */
  readonly kinds: readonly NumberKind[];
  readonly isFrom1904: boolean;
  /** Whether the program that wrote it left the formulas for a spreadsheet to work out. */
  readonly isUncalculated: boolean;
}

/** The sheets of a workbook, and the way to what they share, which may be large. */
export async function readWorkbook(
  members: readonly Member[],
): Promise<{ sheets: Worksheet[]; readShared: () => Promise<Shared> }> {
  const byPath = new Map(members.map((member) => [member.name.toLowerCase().replaceAll("\\", "/"), member]));
  const book = byPath.get("xl/workbook.xml");
  const relations = await listElements(byPath.get("xl/_rels/workbook.xml.rels"), "Relationship");
  if (!book || relations.length === 0) {
    const message = "The file is an archive, but not an .xlsx workbook. Save the table as .xlsx or as CSV.";
    throw new PrimlinkError("BAD_FILE", message);
  }
  const follow = (target = "") =>
    byPath.get(decodeURI(new URL(target, "file:///xl/").pathname).slice(1).toLowerCase());
  const part = (type: string) =>
    follow(relations.find(({ Type }) => Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const targets = new Map(relations.map(({ Id, Target }) => [Id, Target]));
  const sheets = (await listElements(book, "sheet")).flatMap(({ name = "", id, state = "visible" }) => {
    const member = follow(targets.get(id));
    return member ? { name, member, isHidden: state !== "visible" } : [];
  });
  const isSet = async (element: string, flag: string) =>
    (await listElements(book, element)).some((attributes) => /^(1|true)$/.test(attributes[flag] ?? ""));
  const readShared = async () => ({
    strings: await readSharedStrings(part("sharedStrings")),
    kinds: await readNumberKinds(part("styles")),
    isFrom1904: await isSet("workbookPr", "date1904"),
    isUncalculated: await isSet("calcPr", "fullCalcOnLoad"),
  });
  return { sheets, readShared };
}
