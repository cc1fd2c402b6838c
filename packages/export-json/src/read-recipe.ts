import type { Recipe } from "@primlink/core";
import { invalid, OBJECT, readArray, readValue, TEXT } from "./field.js";

/** Far deeper than any composition, and far shallower than the stack. */
const DEEPEST = 500;

export function readRecipe(where: string, value: unknown, depth = 0): Recipe {
  if (depth > DEEPEST) throw invalid("recipe", value, `no more than ${DEEPEST} parts deep`);
  const { name, options, parts } = readValue(where, value, OBJECT);
  const stored = Object.entries(readValue(`${where}.options`, options, OBJECT));
  const readPart = (part: unknown, index: number) => readRecipe(`${where}.parts[${index}]`, part, depth + 1);
  return {
    name: readValue(`${where}.name`, name, TEXT),
    options: Object.fromEntries(
      stored.map(([option, given]) => [option, Array.isArray(given) ? given.map(revive) : revive(given)]),
    ),
    ...(parts !== undefined && { parts: readArray(`${where}.parts`, parts, OBJECT).map(readPart) }),
  };
}

function revive(value: unknown): unknown {
  if (!OBJECT.fits(value)) return value;
  if (TEXT.fits(value.bigint) && /^-?\d+$/.test(value.bigint)) return BigInt(value.bigint);
  return TEXT.fits(value.number) ? Number(value.number) : value;
}
