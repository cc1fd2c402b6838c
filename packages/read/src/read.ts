import { isMatrix, isPrimlinkError, PrimlinkError } from "@primlink/core";
import { toAccount } from "./account.js";
import { toContext } from "./check-options.js";
import type { Dataset, SavedTree } from "./dataset.js";
import { unlike } from "./errors.js";
import { parseNpy } from "./grid/npy.js";
import { readLabels, relabel, warnOfLabels } from "./labels.js";
import type { ReadOptions, Source } from "./options.js";
import { count, nameItem, printable } from "./phrases.js";
import { readArray } from "./read-array.js";
import { readText } from "./read-text.js";
import type { Coding, Context, Reading } from "./reading.js";
import { sizeOf, toChunks } from "./stream/chunks.js";
import { decode } from "./stream/decode.js";
import { unpack } from "./stream/unpack.js";
import { screenCalls } from "./typing/calls.js";

/**
 * Reads a table, an array, distances, allele profiles or an alignment, and says how. Where two readings are
 * plausible it rejects with the code AMBIGUOUS_INPUT, and names the option that settles the matter.
 */
export async function read(source: Source, options: ReadOptions = {}): Promise<Dataset | SavedTree> {
  const context = toContext(options);
  try {
    const labels = options.labels === undefined ? undefined : await readLabels(options.labels, context);
    const reading = await readSource(source, context);
    return reading.kind === "tree"
      ? reading
      : toDataset(labels ? relabel(reading, labels) : reading, context);
  } catch (error) {
    if (!isPrimlinkError(error) || !options.name) throw error;
    throw new PrimlinkError(error.code, `${printable(options.name)}: ${error.message}`, error);
  }
}

async function readSource(source: Source, given: Context): Promise<Reading | SavedTree> {
  const chunks = toChunks(source, given.signal);
  try {
    const { bytes, isGzip, isNpy } = await unpack(chunks);
    if (isGzip) given.format.push("gzip");
    const size = isGzip ? undefined : (sizeOf(source) ?? (given.size || undefined));
    const context = { ...given, size, encoding: typeof source === "string" ? "utf-8" : given.encoding };
    return await (isNpy
      ? readArray(await parseNpy(bytes, context), context)
      : readText(decode(bytes, context), context));
  } finally {
    void chunks.return();
  }
}

function toDataset(unscreened: Reading, context: Context): Dataset {
  const hasCalls = unscreened.kind === "profiles" || (unscreened.kind === "fasta" && !context.countAll);
  const reading = hasCalls ? screenCalls(unscreened, context) : unscreened;
  const { kind, size, content, labels, place } = reading;
  const coding = toCoding(reading, context);
  if (kind !== "lines") warnOfLabels(reading, context);
  const describe = (item: number) => nameItem(place(item), labels?.[item]);
  return {
    kind,
    size,
    ...content,
    labels,
    describe,
    account: toAccount(reading, context),
    warnings: context.warnings,
    coding,
  };
}

function toCoding(
  { kind, content, selection, coding }: Reading,
  { takes, missing, countAll, like }: Context,
): Coding {
  const width =
    selection?.used.length ??
    ("items" in content && isMatrix(content.items) ? content.items.columns : undefined);
  if (like?.width !== undefined && width !== like.width) {
    throw unlike(
      `The items have ${count(width ?? 0, "value")} each, but those of the first file have ${like.width}.`,
    );
  }
  return { kind, takes, missing, countAll, selection, width, ...coding };
}
