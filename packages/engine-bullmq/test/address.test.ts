import { afterEach, expect, test, vi } from "vitest";
import { parseAddress } from "../src/address.js";

afterEach(() => vi.unstubAllEnvs());

test("reads every part of a URL, and shows it without the user and password", () => {
  const { options, shown } = parseAddress("rediss://ann:p%40ss%2Fword@cache.example:6380/3");
  expect(options).toEqual({
    host: "cache.example",
    port: 6380,
    db: 3,
    username: "ann",
    password: "p@ss/word",
    tls: { servername: "cache.example" },
  });
  expect(shown).toBe("rediss://cache.example:6380/3");
});

test("fills in the port and database, and takes IPv6", () => {
  expect(parseAddress("redis://cache.example").options).toEqual({ host: "cache.example", port: 6379, db: 0 });
  expect(parseAddress("rediss://[2001:db8::1]:7/").options).toEqual({
    host: "2001:db8::1",
    port: 7,
    db: 0,
    tls: {},
  });
});

test("prefers the option to the environment, and has no default server", () => {
  vi.stubEnv("PRIMLINK_REDIS_URL", "redis://first.example");
  expect(parseAddress().shown).toBe("redis://first.example");
  expect(parseAddress("redis://second.example").shown).toBe("redis://second.example");
  vi.stubEnv("PRIMLINK_REDIS_URL", "");
  expect(() => parseAddress()).toThrow(/Set PRIMLINK_REDIS_URL/);
});

test.each([
  "http://:hunter2@cache.example",
  ":hunter2@cache.example",
  "redis://:hunter2@",
  "redis://:hunter2%@cache.example",
  "redis://hunter2:12/34@cache.example",
  "redis://ann:a@hunter2#b@cache.example",
  "redis://cache.example?password=hunter2",
  "redis://:hunter2@cache.example/first",
])("refuses %s without repeating it", (url) => {
  const message = expect.not.stringContaining("hunter2");
  expect(() => parseAddress(url)).toThrow(expect.objectContaining({ code: "BAD_OPTION", message }));
});

test("keeps the password out of what Redis says", () => {
  const { explain } = parseAddress("redis://:hunter2@cache.example");
  expect(explain(new Error("hunter2 is wrong."))).toBe("*** is wrong");
  expect(explain(new Error("ERR unknown command 'auth', with args beginning with: 'hunt"))).toBe(
    "ERR unknown command 'auth'",
  );
  expect(explain(Object.assign(new AggregateError([]), { code: "ECONNREFUSED" }))).toBe("ECONNREFUSED");
});
