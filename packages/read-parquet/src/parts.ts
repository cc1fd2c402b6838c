import { type FilePart, isPrimlinkError, PrimlinkError, type ReadContext } from "@primlink/core";
import { type FileMetaData, parquetSchema, type SchemaTree } from "hyparquet";
import { countRows, metadataAt, readFooter } from "./footer.js";

/** One file of a table. A lone file has an empty path. */
export interface Part {
  readonly file: FilePart;
  readonly footer: FileMetaData;
  /** The columns that its folders' names give, as in year=2024/ward=North. */
  readonly partition: Readonly<Record<string, string | number | null>>;
}

/** How Hive, Spark and Arrow write a null in a folder's name. */
const NULL = "__HIVE_DEFAULT_PARTITION__";

/** The parts that hold rows, or else the first. They must agree in their columns. */
export async function readParts(files: readonly FilePart[], context: ReadContext): Promise<Part[]> {
  const all: Part[] = [];
  for (const file of files) {
    const footer = await readFooter(file, context).catch((error) => Promise.reject(inPart(file, error)));
    all.push({ file, footer, partition: toPartition(file.path, footer) });
  }
  const filled = all.filter(({ footer }) => countRows(footer) > 0);
  const parts = filled.length > 0 ? filled : all.slice(0, 1);
  for (const part of parts.slice(1)) checkAlike(part, parts[0]);
  return withIntegers(parts);
}

/** What pandas noted of the frame. Partitions are in another order than its rows were, so a range no longer labels them. */
export function pandasOf(parts: readonly Part[]): string | undefined {
  const pandas = metadataAt(parts[0].footer, "pandas");
  const isReordered = parts.length > 1 && parts[0].file.path.includes("=");
  return isReordered && /"kind": ?"range"/.test(pandas ?? "") ? undefined : pandas;
}

/** An error with the name of the part that it is in. */
export function inPart({ path }: FilePart, error: unknown): unknown {
  if (!path || !(error instanceof Error) || error.name === "AbortError") return error;
  const message = `In the part ${JSON.stringify(path)}: ${error.message}`;
  return isPrimlinkError(error)
    ? new PrimlinkError(error.code, message, error)
    : new Error(message, { cause: error });
}

/** Some writers also leave these columns in the files. */
function toPartition(path: string, footer: FileMetaData): Part["partition"] {
  const stored = parquetSchema(footer).children.map(({ element }) => element.name);
  const pairs = path
    .split("/")
    .slice(0, -1)
    .flatMap((folder) => {
      const [, name, value] = /^([^=]+)=(.*)$/s.exec(folder)?.map(unescapeName) ?? [];
      return name === undefined || stored.includes(name) ? [] : [[name, value === NULL ? null : value]];
    });
  return Object.fromEntries(pairs);
}

function unescapeName(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A partition is of integers if that loses nothing. */
function withIntegers(parts: readonly Part[]): Part[] {
  const isInteger = (value: unknown) => value === null || /^(0|-?[1-9]\d{0,14})$/.test(String(value));
  const counted = Object.keys(parts[0].partition).filter((name) =>
    parts.every(({ partition }) => isInteger(partition[name])),
  );
  return parts.map((part) => {
    const integers = counted.map((name) => [name, part.partition[name] && Number(part.partition[name])]);
    return { ...part, partition: { ...part.partition, ...Object.fromEntries(integers) } };
  });
}

function checkAlike(part: Part, first: Part): void {
  const [own, usual] = [part, first].map(listColumns);
  const at = [...own, ...usual].findIndex((_, column) => own[column]?.identity !== usual[column]?.identity);
  if (at < 0) return;
  const [found, expected] = [own[at], usual[at]].map((column) => column?.title ?? "no column");
  const [path, firstPath] = [part, first].map(({ file }) => JSON.stringify(file.path));
  const message = `The part ${path} has ${found} where ${firstPath} has ${found === expected ? "another kind of it" : expected}. Write the parts with one schema, or move that one out of the folder.`;
  throw new PrimlinkError("BAD_FILE", message);
}

function listColumns({ footer, partition }: Part): { title: string; identity: string }[] {
  const identityOf = ({ element, children }: SchemaTree): string =>
    JSON.stringify([{ ...element, field_id: undefined }, children.map(identityOf)]);
  const stored = parquetSchema(footer).children.map((field) => {
    const { name, type = "group", converted_type, logical_type } = field.element;
    const kind = (logical_type?.type ?? converted_type ?? type).toLowerCase();
    return { title: `the column ${JSON.stringify(name)} (${kind})`, identity: identityOf(field) };
  });
  return [
    ...stored,
    ...Object.keys(partition).map((name) => ({
      title: `the partition ${JSON.stringify(name)}`,
      identity: name,
    })),
  ];
}
