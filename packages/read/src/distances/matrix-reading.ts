import { CHOICES } from "../choices.js";
import { decideAgainst } from "../decide.js";
import { allocate } from "../growing-array.js";
import { nameItem } from "../phrases.js";
import { ask } from "../question.js";
import type { Context, Reading } from "../reading.js";
import { doubt } from "../remarks.js";
import { accountOfSimilarity, findTop, fromSimilarity, topOnDiagonal, weighValues } from "./similarity.js";
import { diagonalOf, meanOf, originsOf, type StoredDistances, toDissimilarity } from "./triangle.js";

const EXTENTS = { square: "in a square", lower: "in a lower triangle", upper: "in an upper triangle" };

/** The reading of a matrix from any container. Items that have no row of their own go by their numbers. */
export function toMatrixReading(
  stored: StoredDistances,
  labels: readonly string[] | undefined,
  placeOfRow: Reading["place"] | undefined,
  context: Context,
): Reading {
  const place = placeOfRow ?? ((item: number) => `item ${item + 1}`);
  if (context.similarity === undefined) checkNotSimilarities(stored, context);
  const { distances, remark } = context.similarity
    ? fromSimilarities(stored, context)
    : {
        distances: context.repeats && stored.part === "square" ? symmetrized(stored, context) : stored,
        remark: "",
      };
  const dissimilarity = toDissimilarity(distances, (item) => nameItem(place(item), labels?.[item]), context);
  const extent = EXTENTS[stored.part] + remark;
  return { kind: "matrix", size: stored.size, content: { dissimilarity }, labels, place, extent };
}

function checkNotSimilarities(stored: StoredDistances, context: Context): void {
  const top = topOnDiagonal(diagonalOf(stored));
  // With `kind: "matrix"`, the error for a diagonal that is not 0 says the same, and names an item.
  if (top && !context.kind)
    throw ask({
      text: `From each item to itself the value is ${top}, not 0.`,
      choices: [CHOICES.similarities],
    });
  if (!stored.hasDiagonal) decideAgainst(CHOICES.distances, weighValues(stored.values), context);
  else if (stored.size > 3 && arePercentages(stored))
    decideAgainst(CHOICES.distances, weighValues(stored.values.filter((value) => value > 0)), context);
}

/** Some programs leave the diagonal of their identities blank or 0. Distances of just under 1 are too common to doubt. */
function arePercentages({ values }: StoredDistances): boolean {
  return (
    values.every((value) => value === 0 || (value >= 70 && value <= 100)) && !values.every(Number.isInteger)
  );
}

/** A square in which both directions have the value that `repeats` gives them. One that is half padding stays as it is. */
function symmetrized(stored: StoredDistances, { repeats }: Context): StoredDistances {
  const { size } = stored;
  const isIn = (side: number) =>
    stored.values.some((value, at) => value > 0 && Math.sign((at % size) - Math.floor(at / size)) === side);
  if (!isIn(1) || !isIn(-1)) return stored;
  const values = allocate(Float64Array, size * size).map((_, at) => {
    const [there, back] = [stored.values[at], stored.values[(at % size) * size + Math.floor(at / size)]];
    return there === back || repeats === "nearest" ? Math.min(there, back) : meanOf([there, back]);
  });
  return { ...stored, values };
}

/** The upper triangle of the distances. */
function fromSimilarities(
  stored: StoredDistances,
  context: Context,
): { distances: StoredDistances; remark: string } {
  const { values, size, part } = stored;
  const top = findTop(values, diagonalOf(stored), context);
  const origins = originsOf(stored);
  const isFilled = (half: "lower" | "upper") => {
    if (part !== "square") return part === half;
    const isInHalf = (at: number) =>
      Math.sign((at % size) - Math.floor(at / size)) === (half === "upper" ? 1 : -1);
    return values.some((value, at) => Math.abs(value) > 0 && isInHalf(at));
  };
  // A triangle of zeros beside one that has values is padding.
  const [hasUpper, hasLower] = [isFilled("upper") || !isFilled("lower"), isFilled("lower")];
  const distances = allocate(Float64Array, (size * (size - 1)) / 2);
  let means = 0;
  for (let i = 0, at = 0; i < size; i++) {
    for (let j = i + 1; j < size; j++) {
      const there = hasUpper ? values[origins[i] + j] : Number.NaN;
      const back = hasLower ? values[origins[j] + i] : Number.NaN;
      if (Math.abs(there - back) > 0) means++;
      distances[at++] =
        context.repeats === "nearest"
          ? Math.min(fromSimilarity(top, there, Number.NaN), fromSimilarity(top, back, Number.NaN))
          : fromSimilarity(top, there, back);
    }
  }
  const diagonal = diagonalOf(stored);
  if (size > 1 && diagonal.length > 0 && diagonal.every((value) => value === 0)) {
    const text =
      "From each item to itself the value is 0, as a distance is. The others were read as similarities.";
    doubt(context, "ZERO_DIAGONAL", { text, choices: [CHOICES.distances] });
  }
  return {
    distances: { values: distances, size, part: "upper", hasDiagonal: false },
    remark: accountOfSimilarity(top, context.repeats === "nearest" ? 0 : means),
  };
}
