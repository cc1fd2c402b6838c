const LONGEST_QUOTE = 60;

/** Escapes what could move a terminal's cursor or reorder its text. */
export function printable(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, escaped);
}

/** A piece of the file as a message shows it: in quotes, on one line, and not too long. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text));
}

/** "1 row", "2 rows". */
export function count(number: number, singular: string, plural = `${singular}s`): string {
  return `${number} ${number === 1 ? singular : plural}`;
}

/** The first few of some names, and how many more there are. */
export function list(names: readonly string[], most = 10): string {
  const shown = names
    .slice(0, most)
    .map((name) => (/^[\p{L}\p{N}_.#[\]-]{1,60}$/u.test(name) ? name : quote(name)));
  return shown.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

/** Makes a phrase fit to open a sentence. */
export function capitalize(phrase: string): string {
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}

/** Makes a title fit to stand within a sentence. */
export function toPhrase(title: string): string {
  return title.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
}

/** An item's place with its label, such as `line 7 ("oak")`. */
export function nameItem(place: string, label: string | undefined): string {
  return label === undefined ? place : `${place} (${quote(label)})`;
}

/** A name as it is compared with one that the user typed. */
export function fold(name: string): string {
  return name.trim().normalize().toLowerCase();
}
