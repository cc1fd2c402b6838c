import { defineMetric, PrimlinkError, toArray } from "primlink";

/** Levenshtein's distance: the fewest characters to insert, delete or replace to turn one string into another. */
export const editDistance = defineMetric({
  name: "edit-distance",
  description: "The fewest insertions, deletions and substitutions between two strings",
  takes: "strings",
  module: import.meta.url,
  options: {
    ignoreCase: { type: "boolean", default: false, description: "Treat capitals as small letters" },
  },
  create: ({ ignoreCase }) => ({
    bind(items, describe) {
      const texts = Array.from(toArray(items), (item, row) => {
        if (typeof item !== "string") {
          throw new PrimlinkError("BAD_ITEMS", `Edit distance needs a string in ${describe(row)}.`, {
            items: [row],
          });
        }
        return Int32Array.from(ignoreCase ? item.toLowerCase() : item, (character) =>
          character.codePointAt(0),
        );
      });
      const longest = texts.reduce((most, text) => Math.max(most, text.length), 0);
      const costs = new Int32Array(longest + 1);
      return { size: texts.length, distance: (i, j) => countEdits(texts[i], texts[j], costs) };
    },
  }),
});

/** After each character of `a`, `costs[k]` is the distance from that much of `a` to the first k characters of `b`. */
function countEdits(a, b, costs) {
  for (let k = 0; k <= b.length; k++) costs[k] = k;
  for (let at = 0; at < a.length; at++) {
    let diagonal = costs[0]++;
    for (let k = 1; k <= b.length; k++) {
      const replaced = diagonal + (a[at] === b[k - 1] ? 0 : 1);
      diagonal = costs[k];
      costs[k] = Math.min(replaced, diagonal + 1, costs[k - 1] + 1);
    }
  }
  return costs[b.length];
}
