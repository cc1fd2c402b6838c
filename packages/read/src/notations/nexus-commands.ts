import { checkWords } from "../limits.js";
import type { Lines } from "../stream/lines.js";

/** The part of a NEXUS command that is on one line. A command ends at a semicolon. */
export interface Phrase {
  /** The block and the command's first word, in lower case. */
  readonly block: string;
  readonly command: string;
  /** The words after that first one, out of their quotes. */
  readonly words: readonly string[];
  readonly line: number;
}

const TOKEN = /'((?:[^']|'')*)'|"([^"]*)"|[[\];=]|[^\s[\];=]+/g;

/** Splits NEXUS (Maddison, Swofford and Maddison, 1997) into phrases, without its comments. */
export async function* phrasesOf(lines: Lines): AsyncGenerator<Phrase[]> {
  let [block, command, line, comments] = ["", "", 0, 0];
  for await (const batch of lines) {
    const phrases: Phrase[] = [];
    for (const text of batch) {
      line++;
      checkWords(text);
      let words: string[] = [];
      const flush = () => {
        if (command === "begin") block = words[0]?.toLowerCase() ?? block;
        if (words.length > 0) phrases.push({ block, command, words, line });
        words = [];
      };
      for (const [token, single, double] of text.matchAll(TOKEN)) {
        if (token === "[" || token === "]") comments = Math.max(0, comments + (token === "[" ? 1 : -1));
        else if (comments > 0 || /^#nexus$/i.test(token)) continue;
        else if (token === ";") {
          flush();
          command = "";
        } else if (command === "") command = token.toLowerCase();
        else words.push(single?.replaceAll("''", "'") ?? double ?? token);
      }
      flush();
    }
    yield phrases;
  }
}

/** The settings in the words of DIMENSIONS and FORMAT, in lower case. One with no value has "yes". */
export function settingsOf(words: readonly string[]): Map<string, string> {
  const settings = new Map<string, string>();
  for (let at = 0; at < words.length; at++) {
    const name = words[at].toLowerCase();
    if (words[at + 1] === "=") at += 2;
    settings.set(name, words[at - 1] === "=" ? (words[at]?.toLowerCase() ?? "") : "yes");
  }
  return settings;
}
