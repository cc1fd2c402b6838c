import { LIMITS, tooLarge } from "../../limits.js";

const [NEWLINE, QUOTE, COMMA, BACKSLASH] = [10, 34, 44, 92];
/** Both kinds of bracket, once the bit that tells [ from { is set. */
const [OPENER, CLOSER] = [123, 125];
/** What an empty object or array weighs, in numbers. */
const CONTAINER_WEIGHT = 8;
const PLAIN_RUN = /[,-9 e]*/y;
const STRING_RUN = /[^"\\\n]*/y;

/** Where a value ends in a chunk, and the lines on which it begins and ends. */
export interface ValueEnd {
  readonly at: number;
  readonly firstLine: number;
  readonly line: number;
}

/**
 * Finds where the values at one depth end, so that the runtime's own parser can take them, and refuses any
 * that would fill the heap. It checks no syntax.
 */
export class JsonScanner {
  line = 1;
  private depth = 0;
  private firstLine = 1;
  private isInString = false;
  private isEscaped = false;
  private values = 0;
  private mostValues: number = LIMITS.columns;
  private isFirst = true;

  /** At level 0 a value ends after its bracket; at level 1, before the comma that follows it. */
  constructor(private readonly level: 0 | 1) {}

  get isClosed(): boolean {
    return this.depth <= 0 && !this.isInString;
  }

  scan(chunk: string): ValueEnd[] {
    const ends: ValueEnd[] = [];
    for (let at = this.isInString ? this.passString(chunk, 0) : 0; at < chunk.length; at++) {
      const code = chunk.charCodeAt(at);
      if (code > COMMA && code < 91) continue;
      if (code === COMMA) {
        this.values++;
        if (this.depth === 1 && this.level === 1) ends.push(this.end(at));
      } else if (code === QUOTE) at = this.passString(chunk, at + 1) - 1;
      else if (code === NEWLINE) this.line++;
      else if ((code | 32) === OPENER) {
        this.open(code === OPENER);
        if (this.depth > this.level) at = this.passNumbers(chunk, at + 1) - 1;
      } else if ((code | 32) === CLOSER && --this.depth <= 0 && this.level === 0) ends.push(this.end(at + 1));
    }
    if (this.values <= this.mostValues) return ends;
    const advice = this.mostValues > LIMITS.columns ? ", so save it as JSON Lines" : "";
    throw tooLarge(
      `The JSON value on line ${this.firstLine} is too long${advice}`,
      this.mostValues,
      "values",
    );
  }

  private open(isObject: boolean): void {
    if (this.depth === this.level) this.firstLine = this.line;
    // The first object may be the whole file. Any other value is one row.
    if (this.depth === 0) this.mostValues = this.isFirst && isObject ? LIMITS.jsonValues : LIMITS.columns;
    this.isFirst = false;
    this.values += CONTAINER_WEIGHT;
    if (++this.depth > LIMITS.jsonDepth)
      throw tooLarge(`The JSON on line ${this.line} is nested too deeply`, LIMITS.jsonDepth, "levels");
  }

  /** Four characters count as a value. */
  private passNumbers(chunk: string, from: number): number {
    const end = passRun(PLAIN_RUN, chunk, from);
    this.values += (end - from) >> 2;
    return end;
  }

  private end(at: number): ValueEnd {
    this.values = 0;
    return { at, firstLine: this.firstLine, line: this.line };
  }

  /** Returns the place after the closing quote, or the chunk's end. A line break is a mistake, and ends a string too. */
  private passString(chunk: string, from: number): number {
    let at = from + +this.isEscaped;
    for (const near = at + 32; at < chunk.length; at++) {
      if (at > near) at = passRun(STRING_RUN, chunk, at);
      if (at === chunk.length) break;
      const code = chunk.charCodeAt(at);
      if (code === BACKSLASH) at++;
      else if (code === QUOTE || code === NEWLINE) {
        this.isInString = this.isEscaped = false;
        return code === QUOTE ? at + 1 : at;
      }
    }
    this.isInString = true;
    this.isEscaped = at > chunk.length;
    return chunk.length;
  }
}

/** A pattern passes over a vector or a document several times as fast as a loop. */
function passRun(run: RegExp, chunk: string, from: number): number {
  run.lastIndex = from;
  run.test(chunk);
  return run.lastIndex;
}
