import { badFile } from "../../errors.js";
import { quote } from "../../phrases.js";

/**
 * The error for the first mistake in some JSON that begins on `firstLine`; undefined if it only ends too soon.
 * Each runtime words its own errors in another way, and some give no place, so a slower parser finds it.
 */
export async function syntaxError(text: string, firstLine: number): Promise<Error | undefined> {
  const { Tokenizer, TokenParser } = await import("@streamparser/json");
  const tokenizer = new Tokenizer();
  const parser = new TokenParser({ paths: [], keepStack: false, separator: "" });
  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = () => {};
  let line = firstLine;
  // A text that is cut short may be long, and need not be read again to be called so.
  for (const [piece] of text.slice(0, 1 << 24).matchAll(/[^\n]{0,65536}\n?/gu)) {
    try {
      tokenizer.write(piece);
    } catch (cause) {
      return badJson(line, piece, cause);
    }
    if (piece.endsWith("\n")) line++;
  }
  return undefined;
}

function badJson(line: number, piece: string, cause: unknown): Error {
  // Only the tokenizer's errors give a position, in bytes.
  const at = Number(/chunk position "(\d+)"/.exec(String(cause))?.[1]);
  const bytes = at >= 0 ? new TextEncoder().encode(piece).subarray(Math.max(0, at - 20), at + 40) : undefined;
  const near = new TextDecoder().decode(bytes).trim();
  const advice = /NaN|Infinity/.test(near)
    ? "JSON has no NaN or Infinity: give a number, or remove the row."
    : "Look for a comment, a stray or missing comma, or a wrong quote there or just before.";
  return badFile(`Line ${line} is not valid JSON${near && `, near ${quote(near)}`}. ${advice}`, cause);
}
