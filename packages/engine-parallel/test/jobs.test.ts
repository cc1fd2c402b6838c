import { expect, test } from "vitest";
import { planJobs } from "../src/jobs.js";

function covered(jobs) {
  const pairs = [];
  for (const { first, second = first } of jobs) {
    for (let i = first.start; i < first.end; i++) {
      for (let j = Math.max(second.start, i + 1); j < second.end; j++) pairs.push(1000 * i + j);
    }
  }
  return pairs;
}

test.each([[1], [2], [13], [100], [301], [2, 1], [40, 3], [90, 45], [9, 9]])(
  "jobs cover each pair once: %j",
  (size, split) => {
    const jobs = planJobs(size, split);
    const whole = { first: { start: 0, end: split ?? size }, second: { start: split ?? 0, end: size } };
    expect(covered(jobs).sort((a, b) => a - b)).toEqual(covered([whole]));
    expect(jobs.map(({ pairs }) => pairs)).toEqual(jobs.map((job) => covered([job]).length));
  },
);

test.each([24, 100, 5000, 1_000_000])("no job holds over 2%% of the pairs of %d items", (size) => {
  const largest = planJobs(size, undefined).reduce((most, { pairs }) => Math.max(most, pairs), 0);
  expect(largest / ((size * (size - 1)) / 2)).toBeLessThan(0.02);
});
