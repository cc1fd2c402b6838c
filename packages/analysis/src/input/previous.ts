import type { Dendrogram } from "@primlink/core";
import type { NameTable } from "@primlink/grow";
import { note, type Tell } from "../remarks.js";
import { type Request, toCompanion } from "../request.js";
import { counted } from "../text.js";
import { about, type Files } from "./files.js";
import { isTree } from "./subject.js";

/** What an earlier run left: a saved tree, or a table of names. */
export type Previous = Dendrogram | NameTable;

export async function readPrevious(
  given: Request["previous"],
  files: Files,
  tell: Tell,
): Promise<Previous | undefined> {
  if (given === undefined || isTree(given) || isNameTable(given)) return given;
  // No dates are wanted, so none may raise a question.
  const file = await files.readTable({ dateOrder: "dmy", ...toCompanion(given) }, "previous");
  if (isTree(file)) return file;
  tell(note("READ", `Read ${file.name ?? "`previous`"} as a table of names: ${counted(file.size, "item")}.`));
  for (const remark of file.remarks) tell(about("previous", remark));
  return file;
}

function isNameTable(given: unknown): given is NameTable {
  return Array.isArray((given as Partial<NameTable> | null)?.columns);
}
