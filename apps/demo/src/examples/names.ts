import { range, shuffler } from "d3-array";
import { randomLcg } from "d3-random";

const FIRMS = 120;
const SYLLABLES =
  "bar bel cor dun el fen gar hal jor kel lum mar nor os pel quin ros sel tor ul ven wick yar zel".split(" ");
const TRADES = [
  "Bakery",
  "Timber",
  "Dental Clinic",
  "Motors",
  "Printing",
  "Café",
  "Plumbing & Heating",
  "Nursery School",
];
const FORMS = ["Limited", "Company", "Incorporated", "Brothers"];
const WAYS = ["Street", "Road", "Avenue", "Lane"];
const SHORT: Readonly<Record<string, string>> = {
  ...{ Limited: "Ltd.", Company: "Co", Incorporated: "Inc.", Brothers: "Bros", Café: "Cafe", "&": "and" },
  ...{ Street: "St", Road: "Rd.", Avenue: "Ave", Lane: "Ln" },
};

/** Invented firms as CSV, in no order. Most are entered more than once, as different clerks might. */
export function writeNames(): string {
  const random = randomLcg(8);
  const below = (count: number) => Math.floor(count * random());
  const anyOf = (values: readonly string[]) => values[below(values.length)];
  const invent = (length: number) =>
    range(length)
      .map(() => anyOf(SYLLABLES))
      .join("")
      .replace(/^./, (first) => first.toUpperCase());
  const mistype = (text: string) => {
    const at = 1 + below(text.length - 2);
    return (
      text.slice(0, at) +
      anyOf([text[at + 1] + text[at], text[at + 1], text[at] + text[at] + text[at + 1]]) +
      text.slice(at + 2)
    );
  };
  const enter = (text: string) => {
    const short = text.replace(/\S+/g, (word) => (random() < 0.5 && SHORT[word]) || word);
    const typed = random() < 0.3 ? mistype(short) : short;
    return anyOf([typed, typed, typed.toUpperCase(), typed.toLowerCase()]);
  };
  const rows = range(FIRMS).flatMap((firm) => {
    const name = `${invent(2 + below(2))} ${anyOf(TRADES)} ${anyOf(FORMS)}`;
    const address = `${1 + below(200)} ${invent(2)} ${anyOf(WAYS)}`;
    return range(1 + below(5)).map(() => [enter(name), enter(address), `firm ${firm + 1}`]);
  });
  return [
    "id,name,address,firm",
    ...shuffler(random)(rows).map((cells, row) => [`entry ${row + 1}`, ...cells]),
    "",
  ].join("\n");
}
