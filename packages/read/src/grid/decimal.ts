import { ambiguous } from "../errors.js";
import { quote } from "../phrases.js";
import { cellsOf, type Row } from "./grid.js";

const WITH_POINT = /^[-+]?[\d,]*\.\d+(e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?[\d.]*,\d+(e[-+]?\d+)?$/i;
const MAY_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}([.,]\d{3})+$/;

/** The decimal mark of most numbers in a sample. A number with the other mark is then a bad cell. */
export function detectDecimal(sample: readonly Row[], delimiter: string): "." | "," {
  const rows = sample.map((row) => cellsOf(row, Math.min(row.length, 200)));
  // The first column may hold labels such as 1.2, so it counts only when the others say nothing.
  const marked = (cells: string[]) => cells.filter((cell) => WITH_POINT.test(cell) || WITH_COMMA.test(cell));
  const rest = marked(rows.flatMap((cells) => cells.slice(1)));
  const cells = rest.length > 0 ? rest : marked(rows.map(([first = ""]) => first));
  const clear = cells.filter((cell) => !MAY_BE_THOUSANDS.test(cell));
  const evidence = clear.length > 0 ? clear : cells;
  const commas = evidence.filter((cell) => WITH_COMMA.test(cell));
  const decimal = 2 * commas.length > evidence.length ? "," : ".";

  // Semicolons go with decimal commas, and the other delimiters with points.
  const isCustomary = (decimal === ",") === (delimiter === ";");
  if (clear.length > 0 || cells.length === 0 || isCustomary) return decimal;
  const doubt = `The ${decimal === "," ? "comma" : "point"} in ${quote(commas[0] ?? cells[0])} may be a decimal mark or may group thousands.`;
  throw ambiguous(`${doubt} Pass --decimal comma or --decimal point.`);
}
