import { type Answer, PrimlinkError, type Remark } from "@primlink/core";

/** Where a step puts what it has to say. */
export type Tell = (remark: Remark) => void;

export function note(code: string, text: string, ...answers: Answer[]): Remark {
  return { code, level: "note", text, answers };
}

export function warning(code: string, text: string, ...answers: Answer[]): Remark {
  return { code, level: "warning", text, answers };
}

/** An error in the request, and not in the data. */
export function badRequest(message: string): PrimlinkError {
  return new PrimlinkError("BAD_OPTION", message);
}

/** What one run has said. Nothing is said twice. */
export class Remarks {
  readonly #byText: Map<string, Remark>;

  constructor(
    private readonly onRemark: Tell | undefined,
    earlier: readonly Remark[] = [],
  ) {
    this.#byText = new Map(earlier.map((remark) => [remark.text, remark]));
  }

  readonly tell: Tell = (remark) => {
    if (this.#byText.has(remark.text)) return;
    this.#byText.set(remark.text, remark);
    this.onRemark?.(remark);
  };

  /** The warnings and then the notes, each in the order made. */
  get all(): Remark[] {
    return [...this.#byText.values()].sort((a, b) => +(a.level === "note") - +(b.level === "note"));
  }
}
