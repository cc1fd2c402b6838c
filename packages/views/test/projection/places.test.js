import { expect, test } from "vitest";
import { plotPlaces } from "../../src/projection/places.js";

const across = (...longitudes) => [
  ...plotPlaces(new Float64Array(longitudes.length), Float64Array.from(longitudes)).x,
];

test("keeps a region that straddles the date line in one piece", () => {
  expect(across(170, -175, 178)).toEqual([170, 185, 178]);
});

test("leaves the seam of a world map at the date line", () => {
  const world = [-170, -120, -70, -20, 30, 80, 130, 175];
  expect(across(...world)).toEqual(world);
});
