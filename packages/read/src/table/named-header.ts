import { fold } from "../phrases.js";
import type { Context } from "../reading.js";

/** Whether the options or the metric call a column by one of these cells, which must then be a header. */
export function namesAColumn(cells: readonly string[], context: Context, mustBeText = false): boolean {
  const { columns = [], exclude = [], label, takes, like } = context;
  const earlier = like?.selection?.hasHeader
    ? like.selection.used.map((at) => like.selection?.names[at] ?? "")
    : [];
  const given = mustBeText && takes !== "strings" ? [] : [...columns, ...exclude, label || "", ...earlier];
  const names = new Set([...given, ...fieldsByName(cells, context, mustBeText)].map(fold));
  return cells.some((cell) => /\p{L}/u.test(cell) && names.has(fold(cell)));
}

/** A metric that goes by names finds the same cells when they are moved along. One that goes by numbers does not. */
function fieldsByName(cells: readonly string[], { fields }: Context, mustBeText: boolean): string[] {
  try {
    const [here, moved] = [cells, ["\0", ...cells]].map((names) => fields?.(names) ?? []);
    const areSame =
      here.length === moved.length && here.every(({ column }, at) => column === moved[at].column);
    return areSame ? here.flatMap(({ column, as }) => (mustBeText && as !== "text" ? [] : column)) : [];
  } catch {
    return []; // It names a column that these are not.
  }
}
