import { defineMetric, type Items } from "@primlink/core";
import { bindTexts, createFinder, readTexts, type Text, textOptions } from "@primlink/spelling";
import { type Matches, matchByChains, matchByFinding } from "./matches.js";

/** 1 − the Jaro-Winkler similarity, which forgives swapped letters and favours a common start. It suits names. */
export const jaroWinkler = defineMetric({
  name: "jaroWinkler",
  title: "Jaro–Winkler",
  description: "1 − the Jaro-Winkler similarity of two strings, such as names",
  takes: "strings",
  module: import.meta.url,
  options: textOptions,
  create: (options) => ({
    bind(items: Items<Text>, describe) {
      const texts = readTexts(items, options, describe);
      const finderOf = createFinder(texts);
      const distance = (i: number, j: number) => {
        const long = texts[i].length < texts[j].length ? j : i;
        const [a, b] = [texts[long], texts[i + j - long]];
        if (a === b) return 0;
        const window = Math.max((a.length >> 1) - 1, 0);
        const find = a.length > LOPSIDED * b.length && finderOf(long);
        return toDistance(a, b, find ? matchByFinding(a, b, window, find) : matchByChains(a, b, window));
      };
      return bindTexts(texts, { name: "jaroWinkler", kind: "jaroWinkler", distance }, options, describe);
    },
  }),
});

/** Where one string is so many times as long as the other, it is looked up and not read. */
const LOPSIDED = 32;

/** Above a similarity of 0.7, each of up to four equal first characters takes a tenth off what is left. */
function toDistance(a: string, b: string, { count, outOfOrder }: Matches): number {
  if (count === 0) return 1;
  const jaro = (count / a.length + count / b.length + (count - (outOfOrder >> 1)) / count) / 3;
  if (jaro <= 0.7) return 1 - jaro;
  let prefix = 0;
  while (prefix < Math.min(4, b.length) && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix++;
  return 1 - (jaro + prefix * 0.1 * (1 - jaro));
}
