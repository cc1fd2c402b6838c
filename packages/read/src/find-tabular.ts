import type { Grid } from "./grid/grid.js";
import { interpret } from "./interpret/interpret.js";
import { isArff, isFps, isMatrixMarket, isSvmlight } from "./notations/recognize.js";
import type { Context, Reading } from "./reading.js";
import type { Lines } from "./stream/lines.js";

/** A notation that has a row for each item. */
interface Tabular {
  /** Its rows, as they are. */
  open(lines: Lines, context: Context): Promise<Grid>;
  read(lines: Lines, context: Context): Promise<Reading>;
  /** The lines to pass over first. */
  readonly skip?: number;
}

/** Loads the notation of a text, if it is such a one. */
export async function findTabular(
  head: string,
  { name, skip, takes }: Context,
): Promise<Tabular | undefined> {
  if (isMatrixMarket(head)) {
    const { openMatrixMarket, readMatrixMarket } = await import("./sparse/matrix-market.js");
    return { open: openMatrixMarket, read: readMatrixMarket };
  }
  if (isFps(head, name)) {
    const { openFps, readFps } = await import("./notations/fps.js");
    return { open: openFps, read: readFps };
  }
  if (isArff(head) && !skip) {
    const { openArff } = await import("./notations/arff.js");
    return {
      open: openArff,
      read: async (lines, context) => interpret(await openArff(lines, context), context),
    };
  }
  if (takes === "strings" || !isSvmlight(afterLines(head, skip), name)) return undefined;
  const { openSvmlight, readSvmlight } = await import("./sparse/svmlight.js");
  return { open: openSvmlight, read: readSvmlight, skip };
}

export function afterLines(head: string, count: number | undefined): string {
  return count ? head.split("\n").slice(count).join("\n") : head;
}
