import { type DescribeItem, defineMetric, type Items, PrimlinkError, toArray } from "@primlink/core";
import { distance } from "fastest-levenshtein";
import { countsFloor } from "./counts-floor.js";

/** The fewest insertions, deletions and substitutions that turn one string into another. A missing one is empty. */
export const levenshtein = defineMetric({
  name: "levenshtein",
  description: "The fewest edits of single characters that turn one string into another",
  takes: "strings",
  module: import.meta.url,
  create: () => ({
    bind(items: Items<string | null | undefined>, describe) {
      const given = Array.from(toArray(items), (text, item) => toText(text, item, describe));
      const texts = given.some((text) => /[\ud800-\udfff]/.test(text)) ? inSingleUnits(given) : given;
      return {
        size: texts.length,
        distance: (i, j) => distance(texts[i], texts[j]),
        geometry: countsFloor(texts),
      };
    },
  }),
});

function toText(text: unknown, item: number, describe: DescribeItem): string {
  if (typeof text === "string" || text === null || text === undefined) return text ?? "";
  const found = typeof text === "object" ? "a list or an object" : `the ${typeof text} ${String(text)}`;
  throw new PrimlinkError("BAD_VALUE", `Expected text in ${describe(item)}, not ${found}.`, {
    items: [item],
  });
}

/** The library counts UTF-16 units, of which an emoji has two. So each character is given one unit of its own. */
function inSingleUnits(texts: readonly string[]): string[] {
  const unitOf = new Map<string, string>();
  const toUnit = (character: string) => {
    if (!unitOf.has(character)) unitOf.set(character, String.fromCharCode(unitOf.size));
    return unitOf.get(character);
  };
  const respelt = texts.map((text) => Array.from(text, toUnit).join(""));
  if (unitOf.size <= 1 << 16) return respelt;
  const message = `levenshtein can tell 65,536 characters apart, but these strings have ${unitOf.size}.`;
  throw new PrimlinkError("TOO_LARGE", message);
}
