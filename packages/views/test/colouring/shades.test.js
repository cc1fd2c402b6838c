import { expect, test } from "vitest";
import { FAINT, GREY, STRONG } from "../../src/colouring/palette.js";
import { fadeOthers } from "../../src/colouring/shades.js";

test.each([
  [[0, 1], false, [STRONG, 3, FAINT]],
  [[0, 1], true, [GREY, 3, FAINT]],
  [[0], true, [STRONG, FAINT, FAINT]],
])("a highlight of %j, with a legend: %s", (items, hasLegend, shades) => {
  expect([...fadeOthers(Uint8Array.of(GREY, 3, 4), Int32Array.from(items), hasLegend)]).toEqual(shades);
});
