import { expect, test, vi } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, inPieces, lines, readRows } from "../support.js";

const TEXT = "x,y\n1,2\n3,4\n";
const BYTES = new TextEncoder().encode(TEXT);

test.each([
  ["a string", () => TEXT],
  ["a view into a buffer", () => Buffer.from(`junk${TEXT}`).subarray(4)],
  ["an ArrayBuffer", () => BYTES.slice().buffer],
  ["a Blob", () => new Blob([TEXT])],
  ["a ReadableStream", () => new Blob([TEXT]).stream()],
  ["single bytes", () => inPieces(BYTES, 1)],
])("reads %s", async (_, source) => {
  expect((await readRows(source())).join(" ")).toBe("1,2 3,4");
});

test.each([null, 7, {}, true])("refuses %j as a source", (source) =>
  expectRefusal(read(source), "BAD_OPTION", "source"),
);

test("closes the source when it meets an error", async () => {
  const cancel = vi.fn();
  const chunk = Buffer.from(`${lines(2000, () => "1.5,2")}1,oops\n`);
  const stream = new ReadableStream({
    pull: (controller) => controller.enqueue(chunk),
    cancel,
  });
  await expectRefusal(read(stream), "BAD_CELL", "Line 2001");
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
});

test("is cancelled while the source is silent, and while it flows", async () => {
  const chunk = Buffer.from(lines(2000, () => "1.5,2"));
  for (const pull of [() => {}, (controller) => controller.enqueue(chunk)]) {
    const reading = read(new ReadableStream({ pull }), { signal: AbortSignal.timeout(20) });
    await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
  }
});

test("reads a line of a million characters whole", async () => {
  const row = (first) => `${first}${",0.25".repeat(200_000)}\n`;
  const { items } = await read(row("a") + row("b"));
  expect(items).toMatchObject({ rows: 2, columns: 200_000 });
  expect(items.data.every((value) => value === 0.25)).toBe(true);
  expect((await read(`name,x\n${"a".repeat(1e6)},1\nb,2\n`)).labels[0]).toHaveLength(1e6);
});

test("refuses a line without end", async () => {
  const chunk = Buffer.alloc(1 << 20, "a");
  await expectRefusal(
    read(new ReadableStream({ pull: (controller) => controller.enqueue(chunk) })),
    "TOO_LARGE",
    "Line 1 is too long",
  );
});
