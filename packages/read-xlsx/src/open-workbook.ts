import { listMembers, type Member } from "@primlink/containers/zip";
import { type ByteRanges, type Cell, PrimlinkError, type ReadContext, type Sheet } from "@primlink/core";
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { holdsData, prepareSheet } from "./sheet-xml.js";

// The library unpacks and parses every sheet at once, with no limit. So it is never given the user's file, but a
// small workbook made of the parts that are wanted, after those have been checked.

const WORKBOOK = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
const SHARED = /(^|\/)(sharedStrings|styles)[^/]*\.xml$/i;
/** Just under the longest string in V8. */
const LONGEST_PART = 500_000_000;
const ROWS_PER_BATCH = 1000;

type Parts = Record<string, string>;

/** The rows of the one sheet that holds data, or of the one that the user named. */
export async function openWorkbook(file: ByteRanges, context: ReadContext): Promise<Sheet> {
  const members = (await listMembers(file, context)).filter(({ name }) => /\.(xml|rels)$/.test(name));
  const frame = await unpack(members.filter(({ name }) => WORKBOOK.includes(name)));
  if (!WORKBOOK.every((name) => name in frame)) {
    const message = "The file is an archive, but not an .xlsx workbook. Save the table as .xlsx or as CSV.";
    throw new PrimlinkError("BAD_FILE", message);
  }
  const outline = { ...Object.fromEntries(members.map(toStub)), ...frame };
  const sheets = new Map<string, Member>();
  for (const { sheet, data } of await parse(outline))
    if (data) sheets.set(sheet, members[Number(data[0][0])]);
  const filled: string[] = [];
  for (const [name, member] of sheets) if (await holdsData(member)) filled.push(name);
  if (filled.length === 0) throw new PrimlinkError("NO_ITEMS", "No sheet of the workbook holds a table.");
  const name = context.chooseSheet(filled);
  const member = sheets.get(name) as Member;

  const parts = await unpack([member, ...members.filter((other) => SHARED.test(other.name))]);
  parts[member.name] = prepareSheet(parts[member.name], context);
  const rows = (await parse({ ...outline, ...parts })).find(({ sheet }) => sheet === name)?.data;
  return { format: `.xlsx, sheet ${JSON.stringify(name)}`, batches: inBatches(rows as Cell[][]) };
}

/** A sheet whose one cell is a member's index. In a workbook of these, the library tells which member is which sheet. */
function toStub({ name }: Member, index: number): [string, string] {
  return [
    name,
    `<worksheet><sheetData><row r="1"><c r="A1"><v>${index}</v></c></row></sheetData></worksheet>`,
  ];
}

function parse(parts: Parts) {
  const encoder = new TextEncoder();
  const files = Object.entries(parts).map(([name, text]) => [name, encoder.encode(text)]);
  const archive = zipSync(Object.fromEntries(files), { level: 0 });
  return readWorkbook(archive.buffer as ArrayBuffer, { parseNumber });
}

/** Excel keeps 15 digits, but other programs write longer ids as numbers. */
function parseNumber(text: string): number | bigint {
  return /^\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
}

async function unpack(members: readonly Member[]): Promise<Parts> {
  const parts: Parts = {};
  for (const { name, size, bytes } of members) {
    if (size > LONGEST_PART) {
      const message = `The sheet unpacks to over ${LONGEST_PART / 1e6} MB. Save it as CSV, which is read as a stream.`;
      throw new PrimlinkError("TOO_LARGE", message);
    }
    const decoder = new TextDecoder();
    parts[name] = "";
    for await (const chunk of bytes()) parts[name] += decoder.decode(chunk, { stream: true });
  }
  return parts;
}

function* inBatches(rows: readonly Cell[][]): Generator<{ rows: Cell[][] }> {
  for (let first = 0; first < rows.length; first += ROWS_PER_BATCH)
    yield { rows: rows.slice(first, first + ROWS_PER_BATCH) };
}
