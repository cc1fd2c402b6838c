/** A number with its noun, such as "1 item" or "3 items". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A few texts in quotes, which also makes their control characters harmless. */
export function quoted(texts: readonly string[], most = 5): string {
  const shown = texts.slice(0, most).map((text) => JSON.stringify(text));
  return shown.join(", ") + (texts.length > most ? ` and ${texts.length - most} more` : "");
}
