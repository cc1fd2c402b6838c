import { defineReader, PrimlinkError } from "@primlink/core";

/** Reads an Arrow file, which is what Feather is, or an Arrow stream, a batch at a time. */
export const arrow = defineReader({
  name: "arrow",
  description: "An Arrow file or stream, such as Feather or a Hugging Face cache",
  create: () => ({
    recognizes: (head) =>
      ["ARROW1\0\0", "FEA1\0", "\xff\xff\xff\xff"].some((start) => startsWith(head, start)),
    async open(file, context) {
      if (startsWith(file.head, "FEA1")) {
        throw new PrimlinkError(
          "BAD_FILE",
          "The file is in the first version of Feather. Write it again with version=2.",
        );
      }
      const { openTable } = await import("./open-table.js");
      return openTable(await file.ranges(), startsWith(file.head, "ARROW1"), context);
    },
  }),
});

function startsWith(head: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...head.subarray(0, signature.length)) === signature;
}
