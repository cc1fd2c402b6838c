import { seededRandom } from "@primlink/testing";

const SCRIPTS = {
  latin: [..."eeeaaiontsrlbcdm Éé-"],
  bases: [..."ACGT"],
  cyrillic: [..."оеаинтсрвлкЁёЙ "],
  han: Array.from({ length: 300 }, (_, index) => String.fromCodePoint(0x4e00 + index)),
  emoji: [..."🧬🧫🔬𝒜a\ud800"],
};

/** Fresh strings, near copies of earlier ones, exact copies and blanks. */
export function drawTexts(
  count,
  { script = "latin", lengths: [least, most] = [0, 9], edits = 3, seed = 1 } = {},
) {
  const random = seededRandom(seed);
  const below = (end) => Math.floor(end * random());
  const letter = () => SCRIPTS[script][below(SCRIPTS[script].length)];
  const made = [];
  while (made.length < count) {
    const kind = made.length === 0 ? 1 : random();
    const letters =
      kind < 0.6
        ? [...made[below(made.length)]]
        : Array.from({ length: least + below(most - least + 1) }, letter);
    for (let left = kind < 0.5 ? 1 + below(edits) : 0; left > 0; left--)
      letters.splice(below(letters.length + 1), below(2), ...(random() < 0.7 ? [letter()] : []));
    made.push(letters);
  }
  return made.map((letters) => (random() < 0.02 ? [null, ""][below(2)] : letters.join("")));
}
