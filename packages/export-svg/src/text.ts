export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";
export const FONT_SIZE = 11;

const LONGEST_TEXT = 120;

/** Text as XML content. What XML cannot hold in any form, such as most control characters, becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;")
    .replace(/[\t\r\n]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Ends a very long text with an ellipsis, so that one label cannot dwarf the picture. */
export function shorten(text: string, longest = LONGEST_TEXT): string {
  const characters = [...text.slice(0, 2 * longest + 1)];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : text;
}

/** Widths in ems, rounded up from Helvetica's. The rest, such as Han characters and emoji, get `WIDEST`. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;'|!/ftI ]/, 0.3],
  [/[r()[\]-]/, 0.36],
  [/[mwMW@%æœÆŒ]/, 1.02],
  [/[a-z!-%'-?[-~à-ÿ]/, 0.59],
  [/[A-Z&À-Þ]/, 0.78],
  [/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}]/u, 1.02],
];
const WIDEST = 1.3;

/** At least the width of a text in pixels. There are no fonts to measure where the picture is made. */
export function widthOf(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? WIDEST;
  return ems * size;
}
