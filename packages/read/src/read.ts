import { isMatrix } from "@primlink/core";
import { toAccount } from "./account.js";
import { warnOfLabels } from "./check-labels.js";
import { toContext } from "./check-options.js";
import { openSource } from "./containers/open.js";
import type { Dataset, Provenance, SavedTree } from "./dataset.js";
import { unlike, unlikeWidth } from "./errors.js";
import { inFile } from "./in-file.js";
import { readArray } from "./interpret/array.js";
import { interpret } from "./interpret/interpret.js";
import { readValues } from "./interpret/values.js";
import { readLabels, relabel } from "./labels.js";
import { pickRows, toMetadataColumn } from "./metadata/column.js";
import type { ReadOptions, Source } from "./options.js";
import { count, list, nameItem } from "./phrases.js";
import { readText } from "./read-text.js";
import type { Coding, Context, Reading } from "./reading.js";
import { toSaid, warn } from "./remarks.js";
import { rowReader } from "./rows/input-rows.js";

/**
 * Reads a table, an array, distances, allele profiles or an alignment, and says how. Where no reading is sure it
 * rejects with the code AMBIGUOUS_INPUT, and `questionOf` gives the options that would settle the matter.
 */
export async function read(source: Source, options: ReadOptions = {}): Promise<Dataset | SavedTree> {
  const context = toContext(options);
  return inFile(options.name, async () => {
    const labels = options.labels === undefined ? undefined : await readLabels(options.labels, context);
    const reading = await openSource<Reading | SavedTree>(source, context, {
      grid: interpret,
      array: readArray,
      values: readValues,
      text: readText,
    });
    if (reading.kind === "tree") return reading;
    return toDataset(
      await screen(labels ? relabel(reading, labels) : reading, context),
      context,
      source,
      options,
    );
  });
}

/** Speaks of the items that are poorly called or incomplete. */
async function screen(reading: Reading, context: Context): Promise<Reading> {
  const { kind, dropped = [] } = reading;
  if (kind === "profiles" || (kind === "fasta" && !context.countAll))
    return (await import("./typing/calls.js")).screenCalls(reading, context);
  if (dropped.length > 0)
    warn(
      context,
      "DROPPED_ROWS",
      `Dropped ${count(dropped.length, "incomplete row")}: ${list(dropped, 50)}.`,
    );
  return reading;
}

function toDataset(reading: Reading, context: Context, source: Source, options: ReadOptions): Dataset {
  const { kind, size, content, labels, place } = reading;
  const coding = toCoding(reading, context);
  if (!("items" in content && content.items === labels)) warnOfLabels(reading, context);
  const metadata =
    context.keepMetadata || context.show?.length || context.truth !== undefined
      ? toMetadata(reading, context)
      : undefined;
  const account = toAccount(reading, context);
  const describe = (item: number) => nameItem(place(item), labels?.[item]);
  const unmeasured = (reading.selection?.unmeasured ?? []).map((column) => account.columns[column]);
  const described = {
    unmeasured,
    kind,
    size,
    labels,
    describe,
    readRows: rowReader(reading, source, options, context),
    account,
    ...toSaid(context.remarks),
    metadata,
    coding,
  };
  return "items" in content
    ? { ...described, ...content, provenance: toProvenance(reading, account.used, context) }
    : { ...described, ...content };
}

function toMetadata({ notes = [], kept }: Reading, context: Context): Dataset["metadata"] {
  const columns = notes
    .filter(({ texts }) => texts.some(Boolean))
    .map((note) => toMetadataColumn(note, context));
  return kept ? columns.map((column) => pickRows(column, kept)) : columns;
}

function toProvenance(
  { selection, contentOf, called }: Reading,
  used: readonly string[],
  context: Context,
): Provenance {
  const { missing, countAll, dateOrder, standardize } = context;
  return {
    columns: selection && used,
    options: { ...(missing && { missing }), ...(countAll && { countAll }), ...(dateOrder && { dateOrder }) },
    isRescaled: Boolean(standardize),
    contentOf,
    calledShare: called && ((item) => called[item]),
  };
}

function toCoding(
  { kind, content, selection, coding }: Reading,
  { takes, missing, countAll, like }: Context,
): Coding {
  const items = "items" in content ? content.items : [];
  const width =
    coding && "width" in coding ? coding.width : isMatrix(items) ? items.columns : selection?.used.length;
  if (like && like.isSparse !== coding?.isSparse)
    throw unlike("One file holds sparse rows, and the other does not.");
  if (like?.width !== undefined && width !== like.width && !(like.isSparse && width === undefined))
    throw unlikeWidth(width ?? 0, like.width);
  const isPlaces = "items" in content && content.metric?.name === "haversine";
  return { kind, takes: isPlaces ? "places" : takes, missing, countAll, selection, ...coding, width };
}
