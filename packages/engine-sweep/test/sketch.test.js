import { setFlagsFromString } from "node:v8";
import { euclidean } from "@primlink/metric-euclidean";
import { afterEach, expect, test, vi } from "vitest";
import { countSketchWords } from "../src/points/sketch.js";
import { expectPath, expectPrimsHeights, expectSameBytesAnywhere, probeGives } from "./against-prim.js";
import { CLOUDS, centre, cloud } from "./clouds.js";

// Node 20 hides relaxed SIMD, and only its optimising compiler gets the dot product right.
if (Number.parseInt(process.versions.node, 10) === 20) {
  setFlagsFromString("--experimental-wasm-relaxed-simd");
  setFlagsFromString("--no-liftoff");
}

const FAST = -130_560;

afterEach(() => vi.restoreAllMocks());

test("points get sketches only where bytes multiply fast", () => {
  const instances = vi.spyOn(WebAssembly, "Instance");
  countSketchWords(1000, 64);
  expect(instances, "the probe compiles").toHaveBeenCalledOnce();
  probeGives(FAST);
  expect(countSketchWords(1000, 64)).toBe(16);
  for (const other of [-65_536, -131_072]) {
    probeGives(other);
    expect(countSketchWords(1000, 64)).toBe(0);
  }
});

const SKETCHED = {
  ...CLOUDS,
  // The peak sets the step, and the rest round by nearly half of it, away from the pair's other end or towards it.
  "values that round as badly as they can": (row, column, noise) =>
    column === 0
      ? row % 2
        ? 63
        : -63
      : Math.round(8 * noise()) + (row % 3 ? 0.49 : -0.49) * Math.sign(centre(1, column)),
};

test.each(Object.entries(SKETCHED))("with sketches, the heights are Prim's on %s", (_, value) => {
  probeGives(FAST);
  return expectPath("point sketches", () => expectPrimsHeights(cloud(500, 37, value), euclidean()));
});

test.each([
  ["cores", { minSamples: 5 }],
  ["cells under a ceiling", { maxHeight: 1.2 }],
])("sketches change no byte of a tree with %s", (_, options) => {
  probeGives(FAST);
  const items = cloud(
    900,
    50,
    (row, column, noise) => centre(row % 6, column) + Math.round(5 * noise()) / 10,
  );
  return expectPath("point sketches", () =>
    expectSameBytesAnywhere(items, { metric: euclidean(), ...options }),
  );
});
