import { choicesOf } from "../choices.js";
import { badOption, noItems } from "../errors.js";
import { fold, list, quote } from "../phrases.js";
import { ask } from "../question.js";
import type { Context } from "../reading.js";

/** Of a file's sheets, arrays or tables: the one that the user named, in any case, or the only one. */
export function chooseSheet(names: readonly string[], noun: string, { sheet }: Context): string {
  if (names.length === 0) throw noItems(`There is no data: no ${noun} holds any.`);
  if (sheet === undefined) {
    if (names.length === 1) return names[0];
    throw ask({
      text: `The file holds several ${noun}s: ${list(names)}.`,
      choices: choicesOf("sheet", names),
    });
  }
  const found = names.find((name) => name === sheet) ?? names.find((name) => fold(name) === fold(sheet));
  if (found !== undefined) return found;
  throw badOption(`\`sheet\` names ${quote(sheet)}, but the ${noun}s with data are ${list(names, 20)}.`);
}

/** Refuses `sheet` for a container that has one table only. */
export function checkNoSheet({ sheet }: Context): void {
  if (sheet !== undefined)
    throw badOption(
      "This file has no sheets: `sheet` is for workbooks, archives of arrays, and JSON with several tables.",
    );
}
