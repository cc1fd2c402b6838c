import { type InputRows, PrimlinkError } from "@primlink/core";
import { read, type Source } from "@primlink/read";
import type { Input } from "../request.js";
import type { Subject } from "./subject.js";

/** Opens the input again for the rows of its items, or of only some in rising order. */
export async function ownRows(input: Input, subject: Subject, items?: Int32Array): Promise<InputRows> {
  if (subject.dataset) return subject.dataset.readRows(input as Source, items);
  if (subject.kind !== "items") {
    const contents = subject.kind === "tree" ? "a finished tree" : "distances";
    const message = `The input is ${contents}, so there are no rows to give back. Cluster the file that has them.`;
    throw new PrimlinkError("NO_ROWS", message);
  }
  // These items went to their metric as they were.
  const takes = Array.isArray(input) && typeof input[0] === "string" ? "strings" : "records";
  const table = await read(input as Source, { takes, header: false, label: false });
  if (table.kind !== "tree" && table.size === subject.size) return table.readRows(input as Source, items);
  throw new PrimlinkError("NO_ROWS", "The items make no table, so there are no rows to give back.");
}
