/** Is given each row's number, or −1 for the header, and the way to its text, which ends as its last line does. */
type Take = (row: number, record: () => string) => void;

/** What may make a record longer than one line: nothing, a quoted cell, or an open bracket. */
export type Syntax = "plain" | "quoted" | "json";

const LINE_END = /\r\n?|\n/g;

/** Cuts a text into records without parsing it, by the line on which each is known to begin. */
export class RecordCutter {
  private partial = "";
  /** A return at the end of a piece may be half of a line end, so its line waits for the next piece. */
  private endsInReturn = false;
  private line = 0;
  /** The row that the next record is, and the one whose lines are being gathered. */
  private next: number;
  private current: number | undefined;
  private gathered: string[] = [];

  constructor(
    private readonly lines: ArrayLike<number>,
    private readonly headerLine: number | undefined,
    private readonly syntax: Syntax,
  ) {
    this.next = headerLine ? -1 : 0;
  }

  push(piece: string, take: Take): void {
    if (piece === "") return;
    let start = 0;
    if (this.endsInReturn) {
      start = +(piece[0] === "\n");
      this.add(this.partial + piece.slice(0, start), take);
    }
    this.endsInReturn = piece.endsWith("\r");
    LINE_END.lastIndex = start;
    while (LINE_END.test(piece) && !(this.endsInReturn && LINE_END.lastIndex === piece.length)) {
      const end = LINE_END.lastIndex;
      this.add(this.partial + piece.slice(start, end), take);
      start = end;
    }
    this.partial += piece.slice(start);
  }

  /** Returns whether every row was there. */
  finish(take: Take): boolean {
    if (this.partial !== "") this.add(this.partial, take);
    this.close(take);
    return this.next === this.lines.length;
  }

  private add(text: string, take: Take): void {
    this.partial = "";
    if (++this.line === (this.next < 0 ? this.headerLine : this.lines[this.next])) {
      this.close(take);
      this.current = this.next++;
    }
    if (this.current !== undefined) this.gathered.push(text);
  }

  private close(take: Take): void {
    const { gathered, current } = this;
    if (current !== undefined)
      take(current, () => (gathered.length === 1 ? gathered[0] : this.join(gathered)));
    this.gathered = [];
  }

  /** Blank lines and comments may follow a record. */
  private join(lines: readonly string[]): string {
    if (this.syntax === "json") {
      const filled = lines.filter((line) => line.trim() !== "");
      return filled.map((line, at) => (at < filled.length - 1 ? line.trimEnd() : line)).join("");
    }
    if (this.syntax === "plain" || !turnsQuote(lines[0])) return lines[0];
    return lines.slice(0, lines.findLastIndex(turnsQuote) + 1).join("");
  }
}

/** Whether a line opens a quoted cell, or closes one, be its inner quotes doubled or behind backslashes. */
function turnsQuote(line: string): boolean {
  const quotes = line.split('"').length - 1;
  return quotes % 2 === 1 || (line.split('\\"').length - 1) % 2 === 1;
}
