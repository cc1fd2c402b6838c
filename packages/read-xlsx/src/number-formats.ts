import type { Member } from "@primlink/containers/zip";
import { listElements } from "./xml.js";

/** What a number stands for, which only its format tells. */
export type NumberKind = "number" | "date" | "time" | "duration";

/** The formats that a workbook does not spell out, by their ids. Those from 27 on are East Asian and Thai. */
const BUILT_IN: readonly (readonly [first: number, last: number, kind: NumberKind])[] = [
  [46, 46, "duration"],
  [79, 79, "duration"],
  [18, 21, "time"],
  [32, 33, "time"],
  [45, 47, "time"],
  [75, 76, "time"],
  [78, 80, "time"],
  [14, 22, "date"],
  [27, 36, "date"],
  [50, 58, "date"],
  [71, 81, "date"],
];

/** Text in quotes, and a character that is escaped, repeated, or only lends its width. */
const LITERALS = /"[^"]*"|[\\_*]./g;

/** The kind of number in each style of cell. */
export async function readNumberKinds(styles: Member | undefined): Promise<NumberKind[]> {
  const formats = await listElements(styles, "numFmt", "numFmts");
  const codes = new Map(formats.map(({ numFmtId, formatCode }) => [Number(numFmtId), formatCode]));
  return (await listElements(styles, "xf", "cellXfs")).map(({ numFmtId }) => {
    const id = Number(numFmtId);
    const code = codes.get(id);
    if (code !== undefined) return kindOf(code);
    return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "number";
  });
}

function kindOf(code: string): NumberKind {
  const tokens = code.replace(LITERALS, "");
  if (/\[(h+|m+|s+)\]/i.test(tokens)) return "duration";
  // What else stands in brackets is a locale, a currency, a colour or a condition.
  const letters = tokens.replace(/\[[^\]]*\]|General|Standard|BOOLEAN|AM\/PM|A\/P/gi, "");
  if (/[#?]/.test(letters)) return "number";
  if (/[yd]/i.test(letters)) return "date";
  // Beside hours or seconds an m is minutes, and otherwise the month.
  if (/[hs]/i.test(letters)) return "time";
  return /m/i.test(letters) ? "date" : "number";
}
