import type { Choice } from "@primlink/core";
import { CHOICES } from "../choices.js";
import { quote } from "../phrases.js";
import type { Claim, Context } from "../reading.js";
import { hasFractions } from "../table/column-type.js";
import { referenceTo } from "../table/find-columns.js";
import { isCountName, isDistanceName, judgeSimilarityName, toWords } from "../table/names.js";
import type { Table } from "../table/table.js";
import type { PairColumns } from "./pair-columns.js";
import { selfValues } from "./pair-shape.js";
import { commonValue, JUST_OVER, topOnDiagonal } from "./similarity.js";
import { ROUNDING } from "./triangle.js";

/** An answer for each way to read some pairs, the likeliest first: a column, as distances or as similarities. */
export function pairChoices(table: Table, pair: PairColumns, context: Context): Choice[] {
  const { from, to, values } = pair;
  const isImplied = pair.isAlone && (table.names.length <= 3 || context.columns);
  const optionsFor = (...used: number[]): Choice["options"] => {
    const isRun = used.every((column, at) => column === from + at) && used.length === 3;
    const columns = isRun ? [`${from + 1}-${from + 3}`] : used.map((column) => referenceTo(table, column));
    return { kind: "edges", ...(!isImplied && { columns }) };
  };
  if (values.length === 0) return [{ title: "Pairs at distance 0", options: optionsFor(from, to) }];
  const rank = (value: number) => {
    const name = table.names[value];
    const likeness = judgeSimilarityName(name);
    return likeness === "likely"
      ? 0
      : likeness && areWithin(table, value, 1)
        ? 1
        : /dist/i.test(name) || likeness
          ? 2
          : 3;
  };
  return values
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((value) => {
      const name = table.names[value];
      const where = isImplied ? "" : ` in ${table.hasHeader ? quote(name) : `column ${value + 1}`}`;
      const one = { ...pair, values: [value] };
      const meanings = context.similarity === undefined ? meaningsOf(table, one) : [context.similarity];
      return meanings.map((similarity) => ({
        title: `Pairs with their ${similarity ? "similarities" : "distances"}${where}`,
        options: {
          ...optionsFor(from, to, value),
          ...((similarity || (meanings.length > 1 && weighPairValues(table, one))) && { similarity }),
          ...(similarity && ownTop(table, one)),
        },
      }));
    });
}

/** Whether no sampled value of a column is more than just over a top. */
function areWithin({ sample }: Table, column: number, top: number): boolean {
  return sample.every((row) => !(row.number(column) > top * (1 + JUST_OVER)));
}

/** The similarity of an item to itself, where it is less than 1. A person's kinship with themselves is a half. */
function ownTop(table: Table, { from, to, values: [value] }: PairColumns): Choice["options"] {
  const isKinship = /(^| )(kinship|phi)$/.test(toWords(table.names[value]));
  const top = isKinship ? 0.5 : (commonValue(selfValues(table, from, to, value)) ?? 1);
  return top < 1 - JUST_OVER && areWithin(table, value, top) ? { similarityTop: top } : {};
}

/** Whether a column may hold similarities (true) or distances (false), the likelier first. */
function meaningsOf(table: Table, pair: PairColumns): boolean[] {
  const [value] = pair.values;
  const strength = weighPairValues(table, pair)?.strength;
  const selves = selfValues(table, pair.from, pair.to, value);
  const isNoDistance =
    selves.some((self) => self > ROUNDING) || table.sample.some((row) => row.number(value) < -ROUNDING);
  const isNamed = isDistanceName(table.names[value]);
  if (strength === "likely" || (isNoDistance && !isNamed)) return [true];
  // Shares and percentages that nothing explains may be either.
  const isOpen = selves.length === 0 && !pair.isAlone && !isNamed;
  if (!strength)
    return isOpen && hasFractions(table.sample, value) && areWithin(table, value, 100)
      ? [false, true]
      : [false];
  return areWithin(table, value, 1) || /score/i.test(table.names[value]) ? [true, false] : [false, true];
}

/** The evidence that pairs' values are similarities: their column's name, or the value from an item to itself. */
export function weighPairValues(table: Table, { from, to, values: [value] }: PairColumns): Claim | undefined {
  const choices = [CHOICES.similarities];
  const selves = selfValues(table, from, to, value);
  const top = topOnDiagonal(selves);
  if (top && (selves.length > 1 || !table.isComplete) && areWithin(table, value, top))
    return {
      strength: "likely",
      reason: `From an item to itself the value is ${top}, as a similarity is.`,
      choices,
    };
  const name = table.names[value];
  // In a network, a weight of up to 1 is more often how strong a tie is than how long. Fuzzy matchers give ratios.
  const isShare =
    (/^(weight|p)$/i.test(name) && areWithin(table, value, 1)) ||
    (/ratio$/i.test(name) && areWithin(table, value, 100));
  const strength = selves.includes(0)
    ? undefined
    : isShare || isCountName(name)
      ? "possible"
      : judgeSimilarityName(name);
  return (
    strength && {
      strength,
      reason: `The column ${quote(name)} is named as similarities are.`,
      choices,
    }
  );
}
