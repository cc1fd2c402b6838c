import { type DescribeItem, type GivenOptions, type Items, PrimlinkError, toArray } from "@primlink/core";
import { fold } from "@primlink/folding";

/** `null`, `undefined` and `""` are missing. So is a text that folds to nothing. */
export type Text = string | null | undefined;

/** They have no defaults, which would enter the recipe, and so set a saved tree's metric apart from this one. */
export const textOptions = {
  fold: { type: "boolean", description: "Ignore case, accents and punctuation" },
  ifMissing: {
    type: "string",
    choices: ["empty", "near", "far", "error"],
    description: "A missing text is an empty one (the default), at 0 from all, far from all, or an error",
  },
} as const;

export type TextOptions = GivenOptions<typeof textOptions>;

/** The items as strings in which every character is one UTF-16 unit, and a missing text is empty. */
export function readTexts(items: Items<Text>, options: TextOptions, describe: DescribeItem): string[] {
  const given = Array.from(toArray(items), (text, item) => toText(text, item, describe));
  const texts = options.fold ? given.map(fold) : given;
  const missing = options.ifMissing === "error" ? texts.indexOf("") : -1;
  if (missing >= 0) {
    const fault = given[missing] ? "has no letter or digit" : "is missing";
    const message = `The text of ${describe(missing)} ${fault}. Give it one, or set the option ifMissing to far (it links to nothing), near (it is at 0 from all) or empty.`;
    throw new PrimlinkError("BAD_VALUE", message, { items: [missing] });
  }
  return texts.some((text) => /[\ud800-\udfff]/.test(text)) ? inSingleUnits(texts) : texts;
}

function toText(text: unknown, item: number, describe: DescribeItem): string {
  if (typeof text === "string" || text === null || text === undefined) return text ?? "";
  const found = typeof text === "object" ? "a list or an object" : `the ${typeof text} ${String(text)}`;
  throw new PrimlinkError("BAD_VALUE", `Expected text in ${describe(item)}, not ${found}.`, {
    items: [item],
  });
}

/** An emoji has two units. So each character is given one unit of its own. */
function inSingleUnits(texts: readonly string[]): string[] {
  const unitOf = new Map<string, string>();
  const toUnit = (character: string) => {
    if (!unitOf.has(character)) unitOf.set(character, String.fromCharCode(unitOf.size));
    return unitOf.get(character);
  };
  const respelt = texts.map((text) => Array.from(text, toUnit).join(""));
  if (unitOf.size <= 1 << 16) return respelt;
  const message = `This metric can tell 65,536 characters apart, but these strings have ${unitOf.size}.`;
  throw new PrimlinkError("TOO_LARGE", message);
}
