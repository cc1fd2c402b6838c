const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * Text as XML content or as an attribute's value. Line breaks and tabs are written by number, or a parser would
 * change them. What XML cannot hold in any form, such as most control characters, becomes U+FFFD.
 */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"\t\r\n]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}
