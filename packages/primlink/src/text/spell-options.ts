import { mentionCut } from "@primlink/analysis/text";
import type { CutOptions, Remark } from "@primlink/core";

const STRING = String.raw`"(?:[^"\\\n]|\\(?:["\\/bfnrt]|u[\da-f]{4}))*"`;
const SCALAR = String.raw`(?:${STRING}|true|false|Infinity|-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)`;
const OPTION = String.raw`([a-z][\w-]*(?:[.:][\w-]+)*)(?:: (${SCALAR}|\[${SCALAR}(?:, ?${SCALAR})*\]))?`;
/** A user's text, which is passed over, or some options between backticks. */
const SPAN = new RegExp(`${STRING}|\`(${OPTION}(?:, ${OPTION})*)\``, "g");

/** The options whose flags have other names. */
const FLAGS: Readonly<Record<string, string>> = {
  kind: "input",
  plugins: "plugin",
  options: "option",
  "metadata.key": "metadata-key",
  "metadata.sheet": "metadata-sheet",
  "metadata.date-order": "date-order",
  "options.address": "address",
  "options.layout": "layout",
  "options.color-by": "color-by",
  "options.keep": "keep",
};
/** Any other option that goes with a cut is the cut's own. */
const OF_CUTS = ["cut", "k", "height", "minSize", "noise", "minSamples"];
const MOST_ANSWERS = 8;

type Entry = readonly [option: string, value: unknown];

/** Turns the options that a text names, such as `kind: "matrix", similarity: true`, into flags. */
export function spellOptions(text: string): string {
  return text.replace(SPAN, (whole, options: string | undefined) => {
    if (options === undefined) return whole;
    const parse = (value?: string) => (value === "Infinity" ? Infinity : value && JSON.parse(value));
    const found = options.matchAll(new RegExp(OPTION, "g"));
    return toFlags(Array.from(found, ([, name, value]): Entry => [name, parse(value)]));
  });
}

/** A cut as the user would type it, such as `--k 3 --min-size 10`. */
export function cutAsFlags(cut: CutOptions): string {
  return spellOptions(mentionCut(cut));
}

/** A remark's text. If that names no option, the flags of each answer follow. */
export function withAnswers({ text, answers }: Remark): string {
  if (answers.length === 0 || spellOptions(text) !== text) return text;
  const offers = answers.slice(0, MOST_ANSWERS).map(({ title, changes }) => {
    const entries = flatten(changes);
    // A title that only repeats the value, such as a sheet's name, adds nothing.
    if (entries.some(([, value]) => String(value) === title)) return toFlags(entries);
    return `${toFlags(entries)} for ${title.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())}`;
  });
  if (offers.length > 1) offers.push(`or ${offers.pop()}`);
  return `${text} Pass ${offers.join(", ")}.`;
}

/** An option's name as flags are spelled: `maxLeaves` is `max-leaves`. */
export function spell(key: string): string {
  return key.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
}

/** Changes to a request as a list. The options of reading are flags of their own. */
function flatten(changes: object): Entry[] {
  return Object.entries(changes).flatMap(([field, change]): Entry[] => {
    if (field === "cuts") return (change as object[]).flatMap(flatten);
    if (typeof change !== "object" || Array.isArray(change))
      return [[field === "name" ? "cut" : field, change]];
    return Object.entries(change).map(([name, value]) => [
      field === "read" ? name : `${field}.${name}`,
      value,
    ]);
  });
}

function toFlags(entries: readonly Entry[]): string {
  const isOfCut = entries[0]?.[0] === "cut";
  return entries
    .map(([option, value]) => {
      const name = Object.hasOwn(FLAGS, spell(option)) ? FLAGS[spell(option)] : spell(option);
      const setting = value === undefined ? "" : `=${toWord(value)}`;
      if (name.startsWith("options.")) return `--option ${option.slice("options.".length)}${setting}`;
      if (name.includes(".") || (isOfCut && !OF_CUTS.includes(option))) return `-O ${name}${setting}`;
      if (value === false) return `--no-${name}`;
      return value === undefined || value === true ? `--${name}` : `--${name} ${toWord(value)}`;
    })
    .join(" ");
}

/** A value as a shell takes it. */
function toWord(value: unknown): string {
  const text = String(value);
  return /^[\p{L}\p{N}_.,:/+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
