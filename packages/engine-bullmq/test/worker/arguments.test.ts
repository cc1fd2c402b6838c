import { expect, test } from "vitest";
import { parseArguments } from "../../src/worker/arguments.js";

const URL = "redis://:hunter2@cache.example";

test("reads the options, with defaults", () => {
  expect(parseArguments(["--url", URL])).toMatchObject({
    plugins: [],
    threads: undefined,
    lock: 15,
    quiet: false,
  });
  const args = `--url=${URL} --plugin a --plugin ./b.js --threads 3 --lock 60 --quiet`.split(" ");
  expect(parseArguments(args)).toMatchObject({ plugins: ["a", "./b.js"], threads: 3, lock: 60, quiet: true });
  expect(parseArguments(["-h"])).toBeUndefined();
});

test.each([
  [URL, /after --url/],
  [`--redis=${URL}`, /Unknown option '--redis'/],
  [`--url${URL}`, /Unknown option/],
  [`--threads=${URL}`, /--threads takes a whole number/],
  ["--lock=0", /--lock takes a whole number/],
  ["--plugin", /argument missing/],
])("refuses %s without showing a password", (argument, fault) => {
  expect(() => parseArguments([argument])).toThrow(fault);
  expect(() => parseArguments([argument])).not.toThrow(/hunter2/);
});
