import { listMembers, type Member } from "@primlink/containers/zip";
import { type ByteRanges, PrimlinkError, type ReadContext, type Sheet } from "@primlink/core";
import { readRows } from "./rows.js";
import { readWorkbook, type Worksheet } from "./workbook.js";
import { parseInSteps } from "./xml.js";

const NOTES = /^(read[ _-]?me|notes?|about|info(rmation)?|instructions|legend|description|cover)$/i;

/** The rows of the one sheet that holds data, or of the one that the user named. */
export async function openWorkbook(file: ByteRanges, context: ReadContext): Promise<Sheet> {
  const { sheets, readShared } = await readWorkbook(await listMembers(file, context));
  const filled: Worksheet[] = [];
  for (const sheet of sheets) if (await hasTwoValues(sheet.member, "worksheet")) filled.push(sheet);
  if (filled.length === 0) throw new PrimlinkError("NO_ITEMS", "No sheet of the workbook holds a table.");
  // A hidden sheet, or one of notes, is read if it is named, or if there is no other.
  const offered: Worksheet[] = [];
  for (const sheet of filled) {
    const isAside = sheet.isHidden || (NOTES.test(sheet.name) && !(await hasTwoValues(sheet.member, "row")));
    if (!isAside || sheet.name.toLowerCase() === context.sheet?.toLowerCase()) offered.push(sheet);
  }
  const chosen = context.chooseSheet((offered.length > 0 ? offered : filled).map(({ name }) => name));
  const { member } = filled.find(({ name }) => name === chosen) as Worksheet;
  return {
    format: `.xlsx, sheet ${JSON.stringify(chosen)}`,
    batches: readRows(member, await readShared(), context),
  };
}

/** Whether a sheet, or some row of it, has more than a lone note or title. It is unpacked only as far as that. */
async function hasTwoValues(sheet: Member, within: "worksheet" | "row"): Promise<boolean> {
  let [count, isDue] = [0, false];
  const open = (name: string) => {
    isDue ||= name === "c";
    if (name === within && count < 2) count = 0;
  };
  const text = (piece: string) => {
    if (isDue && piece.trim() !== "") [count, isDue] = [count + 1, false];
  };
  const close = (name: string) => {
    isDue &&= name !== "c";
  };
  for await (const _ of parseInSteps(sheet, { open, close, text })) if (count > 1) return true;
  return false;
}
