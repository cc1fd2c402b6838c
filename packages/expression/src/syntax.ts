import { mistake, type Span } from "./mistake.js";
import { parse } from "./parser.generated.js";

/** The name of a metric, a column or an option. */
export interface Name extends Span {
  readonly kind: "name";
  readonly text: string;
  readonly isQuoted?: true;
}

/** The columns from one to another, or to the end. */
export interface Range extends Span {
  readonly kind: "range";
  readonly first: Name;
  readonly last: Name | null;
}

export interface Option extends Span {
  readonly kind: "option";
  readonly name: Name;
  readonly value: unknown;
}

/** A metric's name, and what stands in its brackets. */
export interface Call extends Span {
  readonly kind: "call";
  readonly name: Name;
  readonly given: readonly (Name | Range | Option | (Span & { readonly kind: "nested" }))[];
}

/** An expression as it is written, before its names are looked up. */
export type Syntax =
  | Call
  | (Span & { readonly kind: "number"; readonly value: number })
  | (Span & { readonly kind: "sum" | "max" | "min"; readonly terms: readonly Syntax[] })
  | (Span & { readonly kind: "*" | "/"; readonly left: Syntax; readonly right: Syntax });

/** Everything that follows recurses over an expression, whose depth is at most its number of these signs. */
const MOST_SIGNS = 500;

export function parseSyntax(text: string): Syntax {
  const excess = [...text.matchAll(/[(*/+]/g)].at(MOST_SIGNS)?.index;
  if (excess !== undefined) {
    throw mistake(
      text,
      { start: excess, end: excess + 1 },
      `An expression can have at most ${MOST_SIGNS} operations.`,
    );
  }
  try {
    return parse(text, {});
  } catch (error) {
    const { location, message } = error as Error & { location?: Record<keyof Span, { offset: number }> };
    throw location
      ? mistake(text, { start: location.start.offset, end: location.end.offset }, message)
      : error;
  }
}
