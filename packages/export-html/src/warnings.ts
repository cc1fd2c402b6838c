import type { About, Dendrogram, MetadataColumn } from "@primlink/core";

const QUOTED = /"(?:[^"\\]|\\.)*"/g;
/** Splits a remark so that every second part is the user's text in quotes, or an option between backticks. */
const SPANS = new RegExp(`(${QUOTED.source}|\`(?:${QUOTED.source}|[^\`"])*\`)`);
const WORD = String.raw`[\p{L}\p{N}_.#[\]-]*[\p{L}\p{N}_\]]`;
const ASIDE = String.raw`(?: \([^)]*\))?`;
/** A word in a list after a colon, where plain names and labels stand without quotes. */
const LISTED = new RegExp(
  `(?<=(?::|^,) (?:${WORD}${ASIDE}, )*)${WORD}(?=${ASIDE}(?:,|\\.(?: |$)| and \\d))`,
  "gu",
);
/** A number or a date, unless it places or counts something. */
const FIGURE =
  /(?<![\w.,]|(?:row|line|item) )-?\d(?:[\d,.:/-]*\d)?(?![\d,.:/-]*(?:\d|%| (?:of|items?|rows?|values?|cells?)\b))/g;

/**
 * The run's warnings, without what they tell of the columns that the report leaves out. Quoted or listed text stays only if
 * the report holds it anyway, and a warning that names such a column loses its figures too.
 */
export function censorWarnings(tree: Dendrogram, about: About, kept: readonly MetadataColumn[]): string[] {
  const { remarks = [], metadata = [], measured = [], input } = about;
  const warnings = remarks.filter(({ level }) => level === "warning");
  if (warnings.length === 0) return [];
  const columns = [...measured, ...metadata.map(({ name }) => name)];
  const hidden = new Set(columns.filter((column) => !kept.some(({ name }) => name === column)));
  const held = new Set([
    input,
    ...columns,
    ...(tree.labels ?? []),
    ...listNames(tree),
    ...kept.flatMap(({ texts }) => texts),
  ]);
  const secrets = new Set(metadata.flatMap(({ name, texts }) => (hidden.has(name) ? texts : [])));
  const blank = (span: string, isSecret: (text: string) => boolean) =>
    span.replace(QUOTED, (quoted) =>
      !held.has(unquote(quoted)) && isSecret(unquote(quoted)) ? '"…"' : quoted,
    );

  return warnings.map(({ text }) => {
    const mentioned = [...(text.match(QUOTED) ?? []).map(unquote), ...(text.match(/[\p{L}\d_]+/gu) ?? [])];
    const isOfHidden = mentioned.some((word) => hidden.has(word));
    const parts = text.split(SPANS).map((part, at) => {
      if (at % 2 === 0) {
        const prose = part.replace(LISTED, (word) => (held.has(word) ? word : "…"));
        return isOfHidden ? prose.replace(FIGURE, "…") : prose;
      }
      // What an option quotes is mostly our own word, such as "haversine".
      return blank(part, (quoted) => part[0] === '"' || secrets.has(quoted));
    });
    return parts.join("");
  });
}

function listNames({ names = {} }: Dendrogram): string[] {
  return Object.entries(names).flatMap(([title, { names, changes = [], retired = [] }]) => [
    title,
    ...names,
    ...changes.flatMap(({ from }) => from),
    ...retired.map(({ name }) => name),
  ]);
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted.slice(1, -1);
  }
}
