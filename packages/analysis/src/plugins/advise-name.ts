import { distance } from "fastest-levenshtein";

/** Says which of some names was likely meant, or else lists them. */
export function adviseName(wrong: string, names: readonly string[]): string {
  const within = (edits: number) =>
    names.find((name) =>
      [name, name.replace(/.*:/, "")].some(
        (form) => distance(form.toLowerCase(), wrong.toLowerCase()) <= edits,
      ),
    );
  const meant = within(0) ?? within(Math.min(wrong.length / 3, 1)) ?? within(Math.min(wrong.length / 3, 2));
  if (meant) return `Did you mean ${meant}?`;
  if (names.length === 0) return "Add one with `plugins`.";
  // A family such as ml:… is too long to spell out.
  const choices = [...new Set(names.map((name) => name.replace(/:.+/, ":…")))].join(", ");
  return `Choose from ${choices} (see "primlink plugins"), or add one with \`plugins\`.`;
}
