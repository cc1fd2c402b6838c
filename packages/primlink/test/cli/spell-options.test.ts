import { expect, test } from "vitest";
import { spellOptions } from "../../src/text/spell-options.js";

test.each([
  ["Pass `skip`, or `skip: 2`.", "Pass --skip, or --skip 2."],
  ["`label: false`", "--no-label"],
  ['`kind: "matrix", similarity: true`', "--input matrix --similarity"],
  ['`columns: ["a", "b"]` and `minSamples`', "--columns a,b and --min-samples"],
  ['`sheet: "Jo\'s `week`, 1"`', "--sheet 'Jo'\\''s `week`, 1'"],
  ['`changes.bridges` or `html.title: "x"`', "-O changes.bridges or -O html.title=x"],
])("spells %s as flags", (text, flags) => expect(spellOptions(text)).toBe(flags));

test.each(['The label "a `skip` \\" `b`" repeats.', "A code fence (```).", "`skip: two`"])(
  "leaves %s",
  (text) => expect(spellOptions(text)).toBe(text),
);
