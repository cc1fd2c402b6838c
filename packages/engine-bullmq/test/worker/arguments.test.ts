import { expect, test } from "vitest";
import { parseArguments } from "../../src/worker/arguments.js";

const URL = "redis://:hunter2@cache.example";

test("reads the options, with defaults", () => {
  expect(parseArguments(["--url", URL])).toMatchObject({
    plugins: [],
    threads: undefined,
    lock: 15,
    verbose: false,
  });
  const args = `--url=${URL} --plugin a --plugin ./b.js --threads 3 --lock 60 --verbose`.split(" ");
  expect(parseArguments(args)).toMatchObject({
    plugins: ["a", "./b.js"],
    threads: 3,
    lock: 60,
    verbose: true,
  });
  expect(parseArguments([`--url=${URL}`, "--quiet"])).toMatchObject({ verbose: false });
  expect(parseArguments(["-h"])).toBeUndefined();
});

test.each(["@scope/name", "file:///srv/node_modules/@scope/name", "C:\\plugins\\@scope", "./redis.js"])(
  "takes the plugin %s",
  (plugin) => {
    expect(parseArguments(["--url", URL, "--plugin", plugin]).plugins).toEqual([plugin]);
  },
);

test.each([
  [URL, /after --url/],
  [`--redis=${URL}`, /Unknown option '--redis'/],
  [`--url${URL}`, /Unknown option/],
  [`--threads=${URL}`, /--threads takes a whole number/],
  ["--redis://:hunter2=a. b@cache.example", /Unknown option '--redis'/],
  [`--quiet=${URL}`, /does not take an argument/],
  [`--plugin=${URL}`, /--plugin takes a package or a path/],
  ["--plugin=:hunter2@cache.example:6379", /--plugin takes a package or a path/],
  ["--plugin=https://cache.example/?password=hunter2", /--plugin takes a package or a path/],
  ["--lock=0", /--lock takes a whole number/],
  ["--plugin", /argument missing/],
])("refuses %s without showing a password", (argument, fault) => {
  expect(() => parseArguments([argument])).toThrow(fault);
  expect(() => parseArguments([argument])).not.toThrow(/hunter2/);
});
