import { createDendrogram, type Dendrogram, PrimlinkError } from "@primlink/core";
import { type Fields, HEIGHT, INDEX, invalid, readArray, readValue, TEXT, wholeNumber } from "./field.js";
import { FORMAT, VERSION, VERSION_WITH_CEILING } from "./flat.js";
import { readNames } from "./read-names.js";
import { readRecipe } from "./read-recipe.js";

/** Loads a tree from the flat form, as text or already parsed, after checking all of it. */
export function fromJson(source: string | object): Dendrogram {
  const fields = (typeof source === "string" ? parse(source) : source) as Fields;
  checkHeader(fields);
  const optional = <Value>(name: string, read: (name: string, value: unknown) => Value) =>
    fields[name] === undefined ? undefined : read(name, fields[name]);
  const heights = readHeights("heights", fields.heights);
  const size = heights.length;
  return createDendrogram({
    order: new Int32Array(readArray("order", fields.order, INDEX)),
    heights,
    attachedTo: new Int32Array(readArray("attachedTo", fields.attachedTo, INDEX)),
    labels: optional("labels", (name, value) => readArray(name, value, TEXT)),
    metric: optional("metric", (name, value) => readValue(name, value, TEXT)),
    engine: optional("engine", (name, value) => readValue(name, value, TEXT)),
    recipe: optional("recipe", readRecipe),
    // A subtree keeps the `minSamples` of the whole, so that may exceed its size.
    minSamples: optional("minSamples", (name, value) => readValue(name, value, wholeNumber(1, 2 ** 30))),
    cores: optional("cores", readHeights),
    maxHeight: readCeiling(fields, heights),
    names: optional("names", (_, value) => readNames(value, size)),
    history: fields.history,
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
  if (version === VERSION || version === VERSION_WITH_CEILING) return;
  const known = `${VERSION} or ${VERSION_WITH_CEILING}`;
  if (!(INDEX.fits(version) && version > VERSION)) throw invalid("version", version, known);
  const message = `The tree is stored in version ${version} of the format, and this primlink reads version ${known}. Upgrade primlink.`;
  throw new PrimlinkError("NEWER_FORMAT", message);
}

function readHeights(name: string, value: unknown): Float64Array {
  return new Float64Array(readArray(name, value, HEIGHT).map((height) => Number(height) + 0)); // −0 becomes 0
}

function readCeiling({ version, maxHeight }: Fields, heights: Float64Array): number | undefined {
  if (version === VERSION && maxHeight === undefined) return undefined;
  if (!(typeof maxHeight === "number" && maxHeight >= 0 && maxHeight < Infinity)) {
    throw invalid("maxHeight", maxHeight, "a number of at least 0");
  }
  const above = heights.findIndex((height) => height > maxHeight && height < Infinity);
  if (above >= 0) throw invalid(`heights[${above}]`, heights[above], `at most the ceiling of ${maxHeight}`);
  return maxHeight;
}
