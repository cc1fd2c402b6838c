const quote = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** A column's name as an expression has it. One that starts with a digit is quoted, or it could be a position. */
export function spellColumn(name: string): string {
  return /^[\p{L}_](?:[\p{L}\d_-]|\.(?!\.|$))*$/u.test(name) ? name : quote(name);
}

export function spellMetric(name: string): string {
  return /^(?!(max|min)$)[\p{L}_][\p{L}\d_.:@-]*$/iu.test(name) ? name : quote(name);
}

export function spellValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spellValue).join(", ")}]`;
  if (typeof value !== "string") return String(value).replace("Infinity", "1e999");
  return /^(?!(true|false|null)$)[A-Za-z]\w*$/.test(value) ? value : quote(value);
}
