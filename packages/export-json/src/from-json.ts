import { createDendrogram, type Dendrogram, PrimlinkError } from "@primlink/core";
import { FORMAT, INFINITY, VERSION } from "./flat.js";

type Fields = Readonly<Record<string, unknown>>;

/** Loads a tree from the flat form, as text or already parsed, after checking all of it. */
export function fromJson(source: string | object): Dendrogram {
  const fields = (typeof source === "string" ? parse(source) : source) as Fields;
  checkHeader(fields);
  const heights = readArray(fields, "heights", isHeight, `a number of at least 0, or "${INFINITY}"`);
  return createDendrogram({
    order: new Int32Array(readArray(fields, "order", isIndex, "an item's index")),
    heights: new Float64Array(heights.map((height) => Number(height) + 0)), // −0 becomes 0
    attachedTo: new Int32Array(readArray(fields, "attachedTo", isIndex, "an item's index")),
    labels: fields.labels === undefined ? undefined : [...readArray(fields, "labels", isText, "a string")],
    metric: readName(fields, "metric"),
    engine: readName(fields, "engine"),
  });
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (cause) {
    const message = `The tree is not valid JSON, and may have been cut short: ${(cause as Error).message}.`;
    throw new PrimlinkError("BAD_TREE", message, { cause });
  }
}

function checkHeader(fields: Fields | null | undefined): void {
  if (fields?.format !== FORMAT) {
    const message = `This is not a stored tree: it lacks "format": "${FORMAT}". Only the flat form of JSON loads back.`;
    throw new PrimlinkError("BAD_TREE", message);
  }
  const { version } = fields;
  if (version === VERSION) return;
  if (!(isIndex(version) && version > VERSION)) throw invalid("version", version, String(VERSION));
  const message = `The tree is stored in version ${version} of the format, and this primlink reads version ${VERSION}. Upgrade primlink.`;
  throw new PrimlinkError("NEWER_FORMAT", message);
}

function readArray<Entry>(
  fields: Fields,
  name: string,
  fits: (entry: unknown) => entry is Entry,
  expected: string,
): readonly Entry[] {
  const entries = fields[name];
  if (!Array.isArray(entries)) throw invalid(name, entries, "an array");
  const misfit = entries.findIndex((entry) => !fits(entry));
  if (misfit >= 0) throw invalid(`${name}[${misfit}]`, entries[misfit], expected);
  return entries;
}

function readName(fields: Fields, name: string): string | undefined {
  const value = fields[name];
  if (value === undefined || isText(value)) return value;
  throw invalid(name, value, "a string");
}

/** Anything else would be rounded or wrapped on its way into an Int32Array. Core checks the range. */
function isIndex(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

function isHeight(value: unknown): value is number | typeof INFINITY {
  return value === INFINITY || (typeof value === "number" && value >= 0);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function invalid(where: string, value: unknown, expected: string): PrimlinkError {
  const message = `This is not a valid tree: ${where} is ${describe(value)}, but must be ${expected}.`;
  return new PrimlinkError("BAD_TREE", message);
}

function describe(value: unknown): string {
  if (value === undefined) return "missing";
  if (isText(value)) return JSON.stringify(value.slice(0, 40));
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}
