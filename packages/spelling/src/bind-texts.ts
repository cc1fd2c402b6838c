import {
  type CustomGeometry,
  costly,
  type DescribeItem,
  type Dissimilarity,
  type Edges,
  type FloorGeometry,
  type Remark,
} from "@primlink/core";
import type { TextOptions } from "./read-texts.js";

/** The distance between two items, or any number above `limit` if it is above that. */
type Gap = (i: number, j: number, limit?: number) => number;

/** "I never fall as this measure between these strings rises, and depend on nothing else." */
interface StringsGeometry extends CustomGeometry {
  readonly kind: "strings";
  /** Each UTF-16 unit is a character. */
  readonly texts: readonly string[];
  /** Levenshtein's edits, those over the longer length, or 1 − Jaro-Winkler. */
  readonly measure: "edits" | "share" | "jaroWinkler";
  /** If this is set, it is the gap between an empty string and any other item. */
  readonly gapToEmpty?: number;
  readonly gapOf: Gap;
}

/** How a metric compares texts, an empty one like any other. */
export interface Measure {
  readonly name: string;
  readonly kind: StringsGeometry["measure"];
  readonly distance: Gap;
  readonly floor?: FloorGeometry;
  /** Set where the texts are so long that the calls are the cost of a run. */
  readonly costly?: { readonly triangle: boolean };
}

/** A dissimilarity that treats missing texts as the options say, and declares its strings. */
export function bindTexts(
  texts: readonly string[],
  measure: Measure,
  options: TextOptions,
  describe: DescribeItem,
): Dissimilarity {
  const { length: size } = texts;
  const hasBlanks = texts.includes("");
  const gaps: Record<string, number> = { near: 0, far: measure.kind === "edits" ? Infinity : 1 };
  const gapToEmpty = hasBlanks ? gaps[options.ifMissing ?? "empty"] : undefined;
  const gapOf =
    gapToEmpty === undefined ? measure.distance : withBlanksAt(gapToEmpty, texts, measure.distance);
  // A blank that is near to all is a short cut between any two.
  const triangle = measure.costly?.triangle && gapToEmpty !== 0;
  const bound: Dissimilarity = measure.costly
    ? costly({ distance: gapOf, triangle }).bind(Array.from(texts.keys()), describe)
    : { size, distance: gapOf };
  const geometry: StringsGeometry = {
    kind: "strings",
    texts,
    measure: measure.kind,
    gapToEmpty,
    gapOf,
    heightAt: Number,
  };
  const floor = measure.floor && (gapToEmpty === 0 ? withoutBlanks(measure.floor, texts) : measure.floor);
  return {
    ...bound,
    ...(floor
      ? { geometry: floor, lowerBounds: [{ size, distance: gapOf, geometry, isExact: true }] }
      : { geometry }),
    review: (edges) => [
      ...(hasBlanks && !options.ifMissing ? reviewBlanks(edges, texts, measure.name, describe) : []),
      ...(bound.review?.(edges) ?? []),
    ],
  };
}

function withBlanksAt(gap: number, texts: readonly string[], distance: Gap): Gap {
  return (i, j, limit) => ((texts[i] && texts[j]) || i === j ? distance(i, j, limit) : gap);
}

function withoutBlanks(floor: FloorGeometry, texts: readonly string[]): FloorGeometry {
  return {
    ...floor,
    writePoint(item, target, offset) {
      if (texts[item]) floor.writePoint(item, target, offset);
      else target.fill(NaN, offset, offset + floor.dimensions);
    },
  };
}

function reviewBlanks(
  { from, to }: Edges,
  texts: readonly string[],
  name: string,
  describe: DescribeItem,
): Remark[] {
  const joined = new Set<number>();
  for (let e = 0; e < from.length; e++) if (!texts[from[e]] && !texts[to[e]]) joined.add(from[e]).add(to[e]);
  if (joined.size === 0) return [];
  const [first, second] = joined;
  const text = `Blanks have joined ${joined.size.toLocaleString("en")} items, such as ${describe(first)} and ${describe(second)}, since ${name} puts two missing texts at 0. To keep them apart, give ${name} the option ifMissing=far; if it is meant, ifMissing=empty.`;
  return [{ code: "BLANKS_JOINED", level: "warning", text, answers: [] }];
}
