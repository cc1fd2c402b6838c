import { maximum, minimum, project, scale, transform, weightedSum } from "@primlink/compose";
import { cluster } from "@primlink/core";
import { describe, expect, test } from "vitest";
import { blocks, engines, expectExact, line, logged, places } from "./places.js";

const kind = (a, b) => +(a.kind !== b.kind);
const across = (a, b) => Math.abs(a.x - b.x);

/** Each takes two metrics that may be costly. */
const COMPOSITIONS = {
  scale: (a) => scale(0.1, a),
  project: (a) => project((item) => item, a),
  transform: (a) => transform(Math.log1p, a),
  "a transform that has no value between the distances": (a) =>
    transform((d) => (Number.isInteger(d) ? Math.sqrt(d) : NaN), a),
  sum: (a, b) =>
    weightedSum([
      [0.3, a],
      [7, kind],
      [1 / 3, b],
    ]),
  maximum: (a, b) => maximum(a, scale(5, kind), scale(2, b)),
  minimum: (a, b) =>
    minimum(
      a,
      weightedSum([
        [1, b],
        [4, kind],
      ]),
    ),
  nested: (a, b) =>
    maximum(
      kind,
      transform(
        Math.sqrt,
        weightedSum([
          [1, b],
          [0.7, minimum(a, () => 9)],
        ]),
      ),
    ),
};

describe.each([false, true])("asynchronous: %s", (isAsync) => {
  test.each(Object.entries(COMPOSITIONS))("%s is exact, and prunes", async (_, compose) => {
    for (const options of [{}, { maxHeight: 1.5 }, { minSamples: 3 }]) {
      const parts = [
        logged(blocks, { atLeast: (a, b) => Math.floor(line(a, b)), isAsync }),
        logged(across, { triangle: true, isAsync }),
      ];
      await expectExact(
        places(140, 40),
        compose(parts[0].metric, parts[1].metric),
        compose(blocks, across),
        options,
      );
      for (const { log } of parts) expect([log.repeats, log.calls < (140 * 139) / 4]).toEqual([0, true]);
    }
  });
});

test("a cheap part is measured first, and what it leaves is the costly part's limit", async () => {
  const { log, metric } = logged(blocks);
  await cluster(places(150, 40), {
    metric: weightedSum([
      [1, metric],
      [1, across],
    ]),
    engines,
    maxHeight: 4,
  });
  expect(log.calls).toBeLessThan((150 * 149) / 8);
  expect(log.stopped).toBeGreaterThan(log.calls / 2);
});
