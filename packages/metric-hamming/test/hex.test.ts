import { hamming } from "@primlink/metric-hamming";
import { metricSuite } from "@primlink/testing";
import { describe, expect, test } from "vitest";

const bind = (items, options = {}) => hamming(options).bind(items, (row) => `row ${row}`);
const hashes = ["c3d4e1f00f1e2d3c5", "0xC2D5E0F10E1F2D3C5", "3c24e1f00f1e2d3ca", "00000000000000000"];
const bitsBetween = (a, b) =>
  [...(BigInt(a.replace(/^(0x)?/, "0x")) ^ BigInt(b.replace(/^(0x)?/, "0x"))).toString(2)].filter(Number)
    .length;

describe("with hex", () => {
  for (const { name, run } of metricSuite(hamming({ hex: true }), hashes)) test(name, run);

  test.each([
    ["texts", hashes],
    ["rows of one text", hashes.map((hash) => [hash])],
  ])("it counts the bits of %s", (_, items) => {
    const { distance, geometry } = bind(items, { hex: true });
    expect(geometry.kind).toBe("bits");
    expect(hashes.map((_, item) => distance(0, item))).toEqual(
      hashes.map((hash) => bitsBetween(hashes[0], hash)),
    );
    expect(bind(items, { hex: true, share: true }).distance(0, 1)).toBe(6 / 68);
  });

  test.each([
    [["ab", "abc"], "row 1 has 12 bits, but row 0 has 8"],
    [["ab", "ag"], 'hex digits in row 1, not "ag"'],
    [["ab", null], 'hex digits in row 1, not ""'],
    [["ab", 12], "in row 1, not a number"],
  ])("%j is refused", (items, message) => {
    expect(() => bind(items, { hex: true })).toThrow(message);
  });
});

describe("without hex", () => {
  const plain = ["c3d4e1f0", "c2d5e0f0"];

  test("a lone column of hashes is a question", () => {
    const rows = plain.map((hash) => [hash]);
    expect(() => bind(rows)).toThrow("looks like a hash in hex");
    expect(bind(rows, { hex: false }).distance(0, 1)).toBe(1);
  });

  test("strings that look like hashes are compared by character, with a warning", () => {
    const { distance, review } = bind(plain);
    expect([distance(0, 1), review()[0].code]).toEqual([3, "HEX_AS_TEXT"]);
    expect(bind(plain, { hex: false }).review).toBeUndefined();
  });

  test("bases and bits are no hashes", () => {
    expect(bind(["ACCAACCA", "ACCAACCC"]).review).toBeUndefined();
    expect(bind([["01101001"], ["01101000"]]).distance(0, 1)).toBe(1);
  });
});
