import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, inPieces, lines, npy, readRows } from "../support.js";

const PACKED = gzipSync(lines(5000, (at) => `${at}.5,${at % 7}`));

test("unpacks gzip, whatever it holds and however it arrives", async () => {
  expect((await read(inPieces(PACKED, 100))).account).toMatchObject({
    size: 5000,
    format: "comma-separated, gzip, no header",
  });
  expect(await readRows(gzipSync(npy("<i2", [1, 2], Int16Array.of(-1, 2))))).toEqual([[-1, 2]]);
});

test("reads every member, as bgzip writes them", async () => {
  expect((await read(Buffer.concat([PACKED, PACKED]))).size).toBe(10_000);
});

test("refuses gzip that is cut short or fails its checksum", async () => {
  await expectRefusal(read(PACKED.subarray(0, PACKED.length >> 1)), "BAD_FILE", "gzip");
  const damaged = Buffer.from(PACKED);
  damaged[damaged.length - 6] ^= 1;
  await expectRefusal(read(damaged), "BAD_FILE", "gzip");
});

test("passes on a failure of the source, and does not blame the gzip", async () => {
  async function* failing() {
    yield PACKED.subarray(0, 1000);
    throw new Error("unplugged");
  }
  await expect(read(failing())).rejects.toThrow("unplugged");
});

test("refuses a gzip bomb", async () => {
  const member = gzipSync(`${" ".repeat(1 << 20)}\n`);
  await expectRefusal(read(Buffer.concat(Array(2000).fill(member))), "TOO_LARGE", "gzip");
});

test.each([
  ["504b030414000600", ".xlsx"],
  ["d0cf11e0a1b11ae1", "Excel"],
  ["504152311504", "Parquet"],
  ["28b52ffd0458", "zstd"],
  ["fffe000078000000", "UTF-32"],
  ["7f454c46020101000000000000000000", "binary"],
])("names a file that starts with %s", (hex, name) =>
  expectRefusal(read(Buffer.from(hex, "hex")), "BAD_FILE", name),
);

test("refuses bgzip that is cut at the end of a block", async () => {
  const toBlock = (text) => {
    const member = gzipSync(text);
    const header = Buffer.from("1f8b08040000000000ff0600424302000000", "hex");
    header.writeUInt16LE(member.length + 7, 16);
    return Buffer.concat([header, member.subarray(10)]);
  };
  const blocks = ["1,2\n", "3,4\n", ""].map(toBlock);
  expect((await read(inPieces(Buffer.concat(blocks), 5))).size).toBe(2);
  await expectRefusal(read(Buffer.concat(blocks.slice(0, 2))), "BAD_FILE", "bgzip", "cut short");
});
