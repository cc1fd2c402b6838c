import { PrimlinkError } from "@primlink/core";
import { expect, test } from "vitest";
import { markItem, readFailure, writeFailure } from "../src/failure.js";

const describe = (item) => `line ${item + 1} ("$&")`;
const relay = (error) =>
  readFailure(
    writeFailure(error, (item) => item + 100),
    describe,
  );

test("an error keeps its code, and gets the coordinator's numbers and labels", () => {
  expect(
    relay(new PrimlinkError("BAD_VALUE", `No value in ${markItem(102)}.`, { items: [2] })),
  ).toMatchObject({
    code: "BAD_VALUE",
    items: [102],
    message: expect.stringContaining('No value in line 103 ("$&").'),
  });
});

test.each([new RangeError("too long"), "too long"])(
  "anything else that is thrown keeps its text: %s",
  (error) => {
    expect(relay(error)).toMatchObject({ code: "JOB_FAILED", message: expect.stringContaining("too long") });
  },
);

test.each([
  ["OOM command not allowed when used memory > 'maxmemory'. script: 1f, on @user_script:5", /enough memory/],
  ["NOPERM this user has no permissions to run the 'hget' command", /\+@all -@dangerous/],
])("what Redis refused a worker is no fault of the job: %s", (reason, advice) => {
  const message = expect.stringMatching(advice);
  expect(readFailure(reason, describe)).toMatchObject({ code: "REDIS_REFUSED", message });
});

test("BullMQ's own reason is passed on", () => {
  expect(readFailure("job stalled more than allowable limit", describe).message).toContain(
    "job stalled more",
  );
});
