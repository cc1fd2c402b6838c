import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, inPieces, lines } from "../support.js";

const TEXT = "name,x\r\nZoë 🌳,1\r\n侯,2\rend,3\n";
const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", Buffer.from(TEXT, "utf16le")],
])("decodes %s, wherever the chunks end", async (_, bytes) => {
  for (const length of [1, 2, 3, 5, 1000]) {
    const { labels, account, describe } = await read(inPieces(bytes, length));
    expect(labels).toEqual(["Zoë 🌳", "侯", "end"]);
    expect(account.columns).toEqual(["name", "x"]);
    expect(describe(2)).toBe('line 4 ("end")');
  }
});

test("falls back on Windows-1252, however late the first accent, and says so", async () => {
  const { labels, account, warnings } = await read(
    latin1(`${lines(10_000, (at) => `s${at},1.5`)}Caf\xe9 \x80\x93,2\n`),
  );
  expect(labels.at(-1)).toBe("Café €“");
  expect(account.format).toContain("Windows-1252");
  expect(warnings).toEqual([expect.stringMatching(/"Café".*`encoding`/)]);
});

test("stops at another code page until it is named", async () => {
  const bytes = latin1("name,x\na,1\n\xcc\xee\xf1\xea\xe2\xe0,2\n");
  await expectRefusal(read(bytes), "BAD_ENCODING", "Line 3", "`encoding`");
  expect((await read(bytes, { encoding: "windows-1251" })).labels).toEqual(["a", "Москва"]);
});

test("stops at a file that mixes two encodings", async () => {
  const [utf8, western] = [Buffer.from("Zoë,1\n"), latin1("Caf\xe9,2\n")];
  await expectRefusal(read(Buffer.concat([utf8, western])), "BAD_ENCODING", "Line 2");
  await expectRefusal(read(inPieces(Buffer.concat([western, utf8]), 7)), "BAD_ENCODING", "Line 2");
});

test("keeps a replacement character that the file really has", async () => {
  expect((await read(Buffer.from("a\ufffd,1\nb,2\n"))).labels).toEqual(["a\ufffd", "b"]);
});
