import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, inPieces, npy, readRows } from "../support.js";

const TYPES = {
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  i8: BigInt64Array,
  u1: Uint8Array,
  u2: Uint16Array,
  u4: Uint32Array,
  u8: BigUint64Array,
  f4: Float32Array,
  f8: Float64Array,
};

test.each(Object.entries(TYPES))("reads %s in either byte order and either layout", async (code, Type) => {
  const sign = code[0] === "u" ? 1 : -1;
  for (const order of "<>") {
    for (const isFortran of [false, true]) {
      const values = isFortran ? [1, 4, 2 * sign, 5, 3, 100] : [1, 2 * sign, 3, 4, 5, 100];
      const body = Type.from(values, Type.name.startsWith("Big") ? BigInt : Number);
      const size = Type.BYTES_PER_ELEMENT;
      if (order === ">" && size > 1) Buffer.from(body.buffer)[`swap${8 * size}`]();
      const rows = await readRows(inPieces(npy(order + code, [2, 3], body, { isFortran }), 7));
      expect(rows.join(" ")).toBe(`1,${2 * sign},3 4,5,100`);
    }
  }
});

test("reads bool, half floats, and the later versions", async () => {
  expect(await readRows(npy("|b1", [1, 2], Uint8Array.of(1, 0)))).toEqual([[1, 0]]);
  const halves = Uint16Array.of(0x3c00, 0xc100, 0x0001, 0x7bff);
  expect(await readRows(npy("<f2", [1, 4], halves, { version: 2 }))).toEqual([[1, -2.5, 2 ** -24, 65504]]);
});

test("keeps single precision single", async () => {
  expect((await read(npy("<f4", [2, 2], Float32Array.of(1, 2, 3, 4)))).items.data).toBeInstanceOf(
    Float32Array,
  );
});

test("chooses columns and standardizes", async () => {
  const file = npy("<i4", [3, 3], Int32Array.of(7, 0, 1, 8, 0, 2, 9, 0, 3));
  const dataset = await read(file, { label: "1", columns: ["3"], standardize: true });
  expect([dataset.labels, [...dataset.items.data]]).toEqual([
    ["7", "8", "9"],
    [-1, 0, 1],
  ]);
});

test("keeps 64-bit tokens apart", async () => {
  const file = npy("<u8", [2, 2], BigUint64Array.of(2n ** 63n, 1n, 2n ** 63n + 1n, 1n));
  expect(distancesOf(await read(file, { takes: "tokens" }))[0][1]).toBe(1);
  expect(distancesOf(await read(file, { kind: "profiles" }))[0][1]).toBe(1);
});

test.each([
  ["a condensed vector", npy("<f8", [3], Float64Array.of(1, 2, 3))],
  ["a square", npy("<f4", [3, 3], Float32Array.of(0, 1, 2, 1, 0, 3, 2, 3, 0))],
])("reads %s as distances only when told to", async (_, file) => {
  await expectRefusal(read(file), "AMBIGUOUS_INPUT", '`kind: "matrix"`', '`kind: "table"`');
  expect(distancesOf(await read(file, { kind: "matrix" })).join(" ")).toBe("0,1,2 1,0,3 2,3,0");
  expect((await read(file, { kind: "table" })).items.rows).toBe(3);
});

test("refuses a header that claims more than the file holds", async () => {
  for (const shape of [
    [3, 2],
    [1e6, 100],
  ]) {
    const file = npy("<f8", shape, new Float64Array(4));
    await expectRefusal(read(file), "BAD_FILE", "claims", "only 32 bytes");
    await expectRefusal(read(inPieces(file, 50)), "BAD_FILE", "claims", "only 32 bytes");
  }
  await expectRefusal(
    read(inPieces(npy("<f8", [1e12, 1e6], new Float64Array(4)), 50)),
    "TOO_LARGE",
    "claims",
  );
});

test.each([
  ["a NaN", npy("<f8", [2, 2], Float64Array.of(1, 2, Number.NaN, 4)), "BAD_CELL", 'Row 2, column 1: "NaN"'],
  ["objects", npy("|O", [1], new Uint8Array(8)), "BAD_FILE", "astype"],
  ["complex numbers", npy("<c16", [1], new Uint8Array(16)), "BAD_FILE", "<c16"],
  ["fields", npy("[('x', '<f8')]", [1], new Uint8Array(8)), "BAD_FILE", "named fields"],
  ["three dimensions", npy("|u1", [1, 1, 1], new Uint8Array(1)), "BAD_FILE", "reshape"],
  ["no rows", npy("<f8", [0, 3], new Uint8Array(0)), "NO_ITEMS", "0 × 3"],
  ["a second array", npy("|u1", [1], new Uint8Array(9)), "BAD_FILE", "goes on"],
  ["half a header", npy("|u1", [1], new Uint8Array(1)).subarray(0, 30), "BAD_FILE", "cut short"],
])("refuses %s", (_, file, code, part) => expectRefusal(read(file), code, part));

test.each([
  ["<c16", [1], "a.real, a.imag"],
  ["|O", [], "save_npz"],
  ["|O", [2], "astype(float)"],
  ["[('x', '<f8')]", [2], "DataFrame"],
])("gives advice that suits an array of %s and shape %j", (type, shape, advice) =>
  expectRefusal(read(npy(type, shape, new Float64Array(2))), "BAD_FILE", advice),
);
