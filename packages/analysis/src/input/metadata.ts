import { chooseMetadata, isPrimlinkError, type MetadataColumn, PrimlinkError } from "@primlink/core";
import { joinMetadata } from "@primlink/read";
import { note, type Tell } from "../remarks.js";
import { isCompanionList, type Request, toCompanion } from "../request.js";
import { about, type Files, nameOf } from "./files.js";
import { isTree, type Subject } from "./subject.js";

/** How a table was joined to the items. */
export interface Join {
  /** All of its columns. */
  readonly columns: readonly string[];
  /** The one that held the labels. */
  readonly key: string;
}

/** What describes the items: the input's own columns, followed by those of the tables that are joined to its labels. */
export async function gatherMetadata(
  subject: Subject,
  { metadata: given = [], show = [], read }: Request,
  files: Files,
  tell: Tell,
): Promise<{ readonly metadata: readonly MetadataColumn[]; readonly joins: readonly Join[] }> {
  let metadata = subject.metadata ?? [];
  const joins: Join[] = [];
  for (const companion of isCompanionList(given) ? given : [toCompanion(given)]) {
    const name = nameOf(companion.source, companion) ?? "the metadata";
    const table = await files
      .readTable({ dateOrder: read?.dateOrder, ...companion }, "metadata")
      .catch(ofMetadata);
    if (isTree(table)) {
      throw new PrimlinkError("BAD_METADATA", `${name} is a saved tree, but \`metadata\` takes a table.`);
    }
    const joined = joinMetadata(table, subject.labels, { key: companion.key, beside: metadata });
    tell(note("JOINED", `Joined ${name} by its column ${joined.key}.`));
    for (const remark of joined.remarks) tell(about("metadata", remark));
    metadata = joined.columns;
    joins.push({ columns: table.columns.map((column) => column.name), key: joined.key });
  }
  const shown = new Set(chooseMetadata({ metadata }, show === "all" ? undefined : show));
  return {
    metadata: metadata.map((column) => (shown.has(column) ? { ...column, isShown: true } : column)),
    joins,
  };
}

/** The reader's own `sheet` is that of the file that is clustered. */
function ofMetadata(error: unknown): never {
  if (isPrimlinkError(error)) error.message = error.message.replaceAll("`sheet", "`metadata.sheet");
  throw error;
}

/** A column for some of the items, in the order given. */
export function pickRows(column: MetadataColumn, items: Int32Array): MetadataColumn {
  const pick = (numbers: Float64Array | undefined) =>
    numbers && Float64Array.from(items, (item) => numbers[item]);
  const texts = Array.from(items, (item) => column.texts[item]);
  return { ...column, texts, values: pick(column.values), ends: pick(column.ends) };
}
