import { seededRandom } from "@primlink/testing";

const SCRIPTS = ["abcdefgh", "αβγδεσς", "абвгдеё", "東京大阪山川", "กขคงจ", "कखगघ", "𐐨𐐩𐐪"];

/** Texts in several scripts, from few words, with blanks, copies, edited copies and one word that most have. */
export function writeTexts(size, seed, { vocabulary = 60, longest = 12 } = {}) {
  const random = seededRandom(seed);
  const pick = (list, skew = 1) => list[Math.floor(random() ** skew * list.length)];
  const words = Array.from({ length: vocabulary }, () => {
    const letters = [...pick(SCRIPTS, 3)];
    return Array.from({ length: 2 + 3 * random() }, () => pick(letters)).join("");
  });
  const texts = [];
  while (texts.length < size) {
    const kind = texts.length > 0 ? random() : 1;
    const fresh = Array.from({ length: 1 + longest * random() }, () => pick(words, 2));
    if (kind < 0.04) texts.push(pick(["", " ?", null]));
    else if (kind < 0.15) texts.push(pick(texts, 3));
    else if (kind < 0.5)
      texts.push(`${pick(texts, 2) ?? ""} ${pick(words)}`.replace(/^\S+ /, pick(["", "$&"])));
    else texts.push([...fresh, pick(["all", "all", "all", `only${texts.length}`])].join(" "));
  }
  return texts;
}

/** Sparse rows of a few small whole numbers, of either sign and of many norms, with copies. */
export function writeRows(
  size,
  seed,
  { width = 40, least = 1, valueFrom = (draw) => Math.ceil(5 * draw) - 2 || 9 } = {},
) {
  const random = seededRandom(seed);
  const rows = [];
  while (rows.length < size) {
    const drawn = Array.from({ length: least + 6 * random() }, () => Math.floor(random() ** 2 * width));
    const indices = Uint32Array.from(new Set(drawn)).sort();
    const values = Array.from(indices, () => valueFrom(random()));
    rows.push(
      random() < 0.1 && rows.length > 0 ? rows[Math.floor(random() * rows.length)] : { indices, values },
    );
  }
  return rows;
}
