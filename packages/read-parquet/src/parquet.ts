import { defineReader, type FilePart, type ReadContext } from "@primlink/core";

/** Reads a Parquet file, or a folder of parts, a page at a time. */
export const parquet = defineReader({
  name: "parquet",
  description: "A Parquet table, with list columns as vectors",
  create: () => ({
    recognizes(head) {
      // A header in text may begin with the same letters, as PARENT does, but has no control characters.
      const isBinary = head.subarray(4, 64).some((byte) => byte < 9 || (byte > 13 && byte < 27));
      return isBinary && /^PAR[1E]/.test(String.fromCharCode(...head.subarray(0, 4)));
    },
    async open(file, context) {
      const { size, readRange } = await file.ranges();
      return openParts([{ path: "", size, readRange }], context);
    },
    openParts,
  }),
});

async function openParts(parts: readonly FilePart[], context: ReadContext) {
  return (await import("./open-table.js")).openTable(parts, context);
}
