import { type CutOptions, isCut, type Remark } from "@primlink/core";

/** A number with its noun, such as "1 item" or "3 items". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A few texts in quotes, which also makes their control characters harmless. */
export function quoted(texts: readonly string[], most = 5): string {
  const shown = texts.slice(0, most).map((text) => JSON.stringify(text));
  return shown.join(", ") + (texts.length > most ? ` and ${texts.length - most} more` : "");
}

/** A few names or labels, in quotes only where they are more than a word. */
export function listed(texts: readonly string[], most = 5): string {
  const shown = texts
    .slice(0, most)
    .map((text) => (/^[\p{L}\p{N}_./-]+$/u.test(text) ? text : quoted([text])));
  return shown.join(", ") + (texts.length > most ? ` and ${texts.length - most} more` : "");
}

/** A cut by its options, such as `height: 7`, between backticks. */
export function spellCut(cut: CutOptions): string {
  const { k, height, minSize, noise } = cut;
  const shared = {
    cut: (isCut(cut) && cut.name) || undefined,
    k,
    height,
    minSize,
    noise: noise || undefined,
  };
  const options = Object.entries({ ...shared, ...(isCut(cut) && cut.options) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key in shared ? "" : `${shared.cut}.`}${key}: ${JSON.stringify(value)}`);
  return `\`${options.join(", ")}\``;
}

export function note(code: string, text: string): Remark {
  return { code, level: "note", text, answers: [] };
}

export function warning(code: string, text: string): Remark {
  return { ...note(code, text), level: "warning" };
}
