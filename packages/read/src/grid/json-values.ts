import { isPrimlinkError } from "@primlink/core";
import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import { badFile } from "../errors.js";
import { LIMITS, tooLarge } from "../limits.js";
import { quote } from "../phrases.js";

/** A value, and the line on which it ends. */
export interface JsonEntry {
  readonly value: unknown;
  readonly line: number;
}

/** Keeps a long integer, such as a 64-bit hash or id, as text, so that it is not rounded. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(text: string): number {
    const number = Number(text);
    return (Math.abs(number) >= 2 ** 53 && /^-?\d+$/.test(text) ? text : number) as number;
  }
}

/** Streams the elements of a JSON array, or else the values that follow each other in a text. */
export async function* parseJson(text: AsyncIterable<string>, isArray: boolean): AsyncGenerator<JsonEntry[]> {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({
    paths: [isArray ? "$.*" : "$"],
    keepStack: false,
    separator: isArray ? undefined : "",
  });
  let entries: JsonEntry[] = [];
  let [line, depth, pending] = [1, 0, 0];
  tokenizer.onToken = (token) => {
    if (token.token === TokenType.LEFT_BRACE || token.token === TokenType.LEFT_BRACKET) depth++;
    if (token.token === TokenType.RIGHT_BRACE || token.token === TokenType.RIGHT_BRACKET) depth--;
    if (depth > LIMITS.jsonDepth)
      throw tooLarge(`The JSON on line ${line} is nested too deeply`, LIMITS.jsonDepth, "levels");
    parser.write(token);
  };
  parser.onValue = ({ value }) => {
    entries.push({ value, line });
    pending = 0;
  };

  for await (const chunk of text) {
    pending += chunk.length;
    if (pending > LIMITS.jsonValueLength) {
      throw tooLarge(
        "One JSON value is too long, so save it as JSON Lines",
        LIMITS.jsonValueLength,
        "characters",
      );
    }
    for (const piece of chunk.split(/(?<=\n)/)) {
      try {
        tokenizer.write(piece);
      } catch (cause) {
        throw isPrimlinkError(cause) ? cause : badJson(line, piece, cause);
      }
      if (piece.endsWith("\n")) line++;
    }
    yield entries;
    entries = [];
  }
  if (depth > 0) throw badFile(`The JSON is cut short: it ends on line ${line} with a bracket still open.`);
  try {
    tokenizer.end();
  } catch (cause) {
    throw badJson(line, "", cause);
  }
  yield entries;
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
