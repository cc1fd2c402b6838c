import type { Question } from "@primlink/core";
import type { Notation } from "../../grid/number.js";
import type { Row } from "../../grid/row.js";
import { quote } from "../../phrases.js";

const WITH_POINT = /^[-+]?[\d,]*\.\d+(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?[\d.]*,\d+(e[-+]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}([.,]\d{3})+$/;

/** Groups of thousands before a decimal mark, as in 1.070,5, can be nothing else. */
const GROUPED = { ",": /^[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+$/, ".": /^[-+]?[1-9]\d{0,2}(,\d{3})+\.\d+$/ };

/** How most numbers in a sample are written, or what must be asked. A number with the other mark is then a bad cell. */
export function detectNotation(sample: readonly Row[], delimiter: string): Notation | Question {
  const marked = (first: number, end: number) =>
    sample.flatMap((row) => {
      const cells = Array.from({ length: Math.min(row.length, end) - first }, (_, at) =>
        row.text(first + at),
      );
      return cells.filter((cell) => /[.,]/.test(cell) && (WITH_POINT.test(cell) || WITH_COMMA.test(cell)));
    });
  // The first column may hold labels such as 1.2, so it counts only when the others say nothing.
  const rest = marked(1, 200);
  const cells = rest.length > 0 ? rest : marked(0, 1);
  const clear = cells.filter((cell) => !MAY_BE_THOUSANDS.test(cell));
  const evidence = clear.length > 0 ? clear : cells;
  const commas = evidence.filter((cell) => WITH_COMMA.test(cell));
  const decimal = 2 * commas.length > evidence.length ? "," : ".";

  // Semicolons go with decimal commas, and the other delimiters with points.
  const isCustomary = (decimal === ",") === (delimiter === ";");
  if (clear.length > 0 || cells.length === 0 || isCustomary)
    return { decimal, isGrouped: clear.some((cell) => GROUPED[decimal].test(cell)) };
  return {
    text: `The ${decimal === "," ? "comma" : "point"} in ${quote(commas[0] ?? cells[0])} may be a decimal mark or may group thousands.`,
    choices: [
      { title: "Numbers such as 1.234,5", options: { decimal: "comma" } },
      { title: "Numbers such as 1,234.5", options: { decimal: "point" } },
    ],
  };
}
