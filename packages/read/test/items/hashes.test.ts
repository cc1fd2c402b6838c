import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, questionFrom } from "../support.js";

const HASHES = ["c3d4e1f00f1e2d3c", "00120000000001e1"];
const [A, B] = HASHES;
const HAMMING = { takes: "tokens" };

test.each([
  [`file,phash\na,${A}\nb,${B}\n`],
  [`${A}  a\n${B}  b\n`],
  [`picture\tsignature\na\t0x${A}\nb\t0x${B.slice(2)}\n`],
  [`id,simhash\na,${BigInt.asIntN(64, BigInt(`0x${A}`))}\nb,${BigInt(`0x${B}`)}\n`],
  [JSON.stringify({ a: A, b: B })],
  [
    JSON.stringify([
      { path: "a", dhash: A },
      { path: "b", dhash: B },
    ]),
  ],
  [`#FPS1\n#num_bits=64\n${A}\ta\n${B}\tb\textra\n`],
])("reads the bits of %j", async (text) => {
  const expected = (name) => ({
    items: HASHES,
    labels: ["a", "b"],
    metric: { name, options: { hex: true } },
    warnings: [],
  });
  expect(await read(text, HAMMING)).toMatchObject(expected("hamming"));
  expect(await read(text, { takes: "vectors", fields: () => undefined })).toMatchObject(expected("jaccard"));
});

test("keeps hashes that look like numbers, also in a second file", async () => {
  const like = await read("id,hash\na,00000012\nb,00001e10\n", HAMMING);
  expect(like.items).toEqual(["00000012", "00001e10"]);
  expect((await read("id,hash\nc,12345678\n", { like })).items).toEqual(["12345678"]);
  expect(
    (await read("id,hash\nc,12345\n", { like: await read("id,hash\na,123456789012\n", HAMMING) })).items,
  ).toEqual(["0000000000003039"]);
});

test("asks about hashes beside other columns", async () => {
  const text = `file,ahash,phash,width\na,${B},${A},4\nb,${A},${B},5\n`;
  const { choices } = await questionFrom(read(text, HAMMING));
  expect((await read(text, { ...HAMMING, ...choices[1].options })).items).toEqual(HASHES);
  expect((await read(text, { ...HAMMING, ...choices[2].options })).items[0]).toEqual([B, A, 4]);
});

test("leaves ids in hex alone", async () =>
  expect((await read(`_id,kind\n${A},x\n${B},y\n`, HAMMING)).items).toEqual([["x"], ["y"]]));

test("gives FPS Jaccard's distance, and names a bad line", async () => {
  expect(await read("#FPS1\n0100\t007\n0300\t1e3\n")).toMatchObject({
    labels: ["007", "1e3"],
    items: ["0100", "0300"],
    metric: { name: "jaccard" },
  });
  await expectRefusal(read("#FPS1\n0100\ta\n030\tb\n"), "BAD_FILE", "Line 3");
  await expectRefusal(read("#FPS1\n0100\ta\n03x0\tb\n"), "BAD_FILE", "Line 3");
  await expectRefusal(
    read(`file,phash\na,${A}\nb,c3d4\n`, HAMMING),
    "BAD_CELL",
    "Line 3",
    "16 hexadecimal digits",
  );
});

test("compares checksums whole", async () => {
  const text = `id,md5\na,${"0c".repeat(16)}\nb,${"0c".repeat(16)}\nc,${"f3".repeat(16)}\n`;
  expect(distancesOf(await read(text, { takes: "tokens" }))[0]).toEqual([0, 0, 1]);
});
