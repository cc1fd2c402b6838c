import type { Container, InputFile, Matrix } from "@primlink/core";
import type { Grid } from "../grid/grid.js";
import type { Source } from "../options.js";
import type { Context, Named } from "../reading.js";
import { isFolder } from "../source.js";
import { sizeOf, toChunks } from "../stream/chunks.js";
import { decode } from "../stream/decode.js";
import { splitLines } from "../stream/lines.js";
import { gatherRanges, guarded, rangesOf } from "../stream/ranges.js";
import { unpack } from "../stream/unpack.js";
import { firstPart, forFolder } from "./folder.js";
import { isNpy, type NpyArray, npyToArray } from "./npy/npy.js";
import { pluginToGrid } from "./plugin.js";
import { explainByWarnings } from "./plugin-context.js";
import { checkNoSheet } from "./sheets.js";
import { checkReadable } from "./unreadable.js";

/** What to do with a file, by the form in which its container gives it. */
export interface Handlers<Result> {
  readonly grid: (grid: Grid, context: Context) => Promise<Result>;
  readonly array: (array: NpyArray, context: Context) => Promise<Result>;
  readonly values: (values: readonly unknown[] | Matrix, context: Context) => Promise<Result>;
  readonly text: (text: AsyncIterable<string>, context: Context) => Promise<Result>;
}

/** Tells values that a program holds from the contents of a file. */
export function isInMemory(source: Source): source is readonly unknown[] | Matrix {
  return (
    Array.isArray(source) ||
    (typeof source === "object" && ArrayBuffer.isView((source as Matrix | null)?.data))
  );
}

/** Tells a file's container by its first bytes, whatever its name, hands it on, and closes it afterwards. */
export async function openSource<Result>(
  input: Source,
  given: Context,
  handle: Handlers<Result>,
): Promise<Result> {
  if (isInMemory(input)) {
    checkNoSheet(given);
    given.format.push("in memory");
    return handle.values(input, { ...given, isInMemory: true });
  }
  const source = isFolder(input) ? firstPart(input) : input;
  const chunks = toChunks(source, given.signal);
  const closers: (() => unknown)[] = [() => chunks.return()];
  try {
    const { head, bytes, isGzip } = await unpack(chunks);
    if (isGzip) given.format.push("gzip");
    const size = isGzip ? undefined : (sizeOf(source) ?? (given.size || undefined));
    const context = { ...given, size, encoding: typeof source === "string" ? "utf-8" : given.encoding };
    const found = given.container ?? findContainer(head, context);
    const container = isFolder(input) ? forFolder(found, input, context) : found;
    if (container) {
      const file: InputFile = {
        name: context.name,
        head,
        bytes: () => bytes,
        lines: () => splitLines(decode(bytes, context), context.skip),
        ranges: async () =>
          guarded((!isGzip && rangesOf(source)) || (await gatherRanges(bytes, size)), context.signal),
      };
      return await handle
        .grid(await pluginToGrid(container, file, context, (close) => closers.push(close)), context)
        .catch((error) => Promise.reject(explainByWarnings(error, context)));
    }
    checkReadable(head);
    if (!isNpy(head)) return await handle.text(decode(bytes, context), context);
    checkNoSheet(context);
    return await handle.array(await npyToArray(bytes, context), context);
  } finally {
    // Not awaited: a source that is waiting for input may never answer.
    for (const close of closers) Promise.resolve(close()).catch(() => {});
  }
}

function findContainer(head: Uint8Array, { readers = [], name }: Context): Named<Container> | undefined {
  return readers.find(
    (reader): reader is Named<Container> => "open" in reader && reader.recognizes(head, name),
  );
}
