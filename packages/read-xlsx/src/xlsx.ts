import { defineReader, PrimlinkError } from "@primlink/core";

const ZIP = "PK\x03\x04";
/** Microsoft's compound file, which is what an .xls is, and what a password wraps an .xlsx in. */
const COMPOUND = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1";
/** The names that the first members of a workbook have, whichever program wrote it. */
const PARTS =
  /\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/(work|sharedS|styles|theme)|opendocument\.spreadsheet/;

/** Reads a sheet of an Excel workbook. */
export const xlsx = defineReader({
  name: "xlsx",
  title: "Excel workbook",
  description: "A sheet of an Excel workbook",
  create: () => ({
    recognizes(head, name) {
      if (!startsWith(head, ZIP)) return startsWith(head, COMPOUND);
      return PARTS.test(String.fromCharCode(...head.subarray(0, 256))) || /\.xls[xm]$/i.test(name ?? "");
    },
    async open(file, context) {
      if (startsWith(file.head, COMPOUND)) {
        const message =
          "The workbook is encrypted, or is in the old .xls format. Save it as .xlsx, without a password.";
        throw new PrimlinkError("BAD_FILE", message);
      }
      const { openWorkbook } = await import("./open-workbook.js");
      return openWorkbook(await file.ranges(), context);
    },
  }),
});

function startsWith(head: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...head.subarray(0, signature.length)) === signature;
}
