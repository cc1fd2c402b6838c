import { describe, expect, test } from "vitest";
import { enterFolder, LINE, pointsAt, primlink } from "../scratch.js";

/** The columns of the clusters table by header, each as one string, and the warnings. */
async function cut(table, flags) {
  enterFolder({ "in.csv": table });
  const { stdout, stderr, code } = await primlink(`in.csv --quiet ${flags}`);
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const columns = header.slice(1).map((name, column) => [name, rows.map((row) => row[column + 1]).join(" ")]);
  return { columns, stderr, code };
}

test("cuts come in the order typed, across flags", async () => {
  expect((await cut(LINE, "--height 7,1 --k 3 --height 2")).columns).toEqual([
    ["height_7", "1 1 1 1 1 2"],
    ["height_1", "1 1 2 3 4 5"],
    ["k_3", "1 1 1 2 2 3"],
    ["height_2", "1 1 1 2 3 4"],
  ]);
});

test("--min-size works alone, with --k and with --noise", async () => {
  expect((await cut(LINE, "--min-size 2")).columns).toEqual([["min_size_2", "1 1 1 2 2 2"]]);
  expect((await cut(LINE, "--k 2 --min-size 1,2")).columns).toEqual([
    ["k_2_min_size_1", "1 1 1 1 1 2"],
    ["k_2_min_size_2", "1 1 1 2 2 2"],
  ]);
  expect((await cut(LINE, "--min-size 2 --noise")).columns[0][1]).toBe("1 1 1 2 2 -1");
});

test("--address nests the cuts", async () => {
  expect((await cut(LINE, "--height 3,7 --address")).columns.at(-1)).toEqual([
    "address",
    "1.1 1.1 1.1 1.2 1.2 2.3",
  ]);
});

test.each([
  "--k 0",
  "--k 4",
  "--k 1.5",
  "--k 2,",
  "--height -1",
  "--height 0x1",
  "--noise",
  "--format clusters",
])("%s is refused for three items", async (flags) => {
  expect(await cut(pointsAt([2, 9, 10]), flags)).toEqual({
    code: 2,
    columns: [],
    stderr: expect.stringMatching(/^error: /),
  });
});

describe("warnings", () => {
  test("a cut inside a tie still has k clusters, and names the nearest clean cuts", async () => {
    const { columns, stderr } = await cut(pointsAt([5, 5, 5, 8, 8]), "--k 4");
    expect(new Set(columns[0][1].split(" ")).size).toBe(4);
    expect(stderr).toMatch(/^warning: --k 4 falls inside a tie: 3 merges have height 0.* --k 2 and --k 5 /);
  });

  test("a cut at either end of a tie, or by height, gets none", async () => {
    expect((await cut(pointsAt([5, 5, 5, 8, 8]), "--k 1,2,5 --height 0")).stderr).toBe("");
  });

  test("with --min-size, only the splits that it allows can tie", async () => {
    expect((await cut(pointsAt([0, 1, 5, 6, 10, 11]), "--k 2 --min-size 2")).stderr).toContain(
      "inside a tie: 2 merges",
    );
    expect((await cut(pointsAt([0, 1, 5, 6, 10]), "--k 2 --min-size 2")).stderr).toBe("");
  });

  test("fewer clusters than k are pointed out", async () => {
    expect((await cut(LINE, "--k 3 --min-size 2")).stderr).toContain("gives only 2 clusters");
  });

  test("one giant cluster brings a --min-size that cures it", async () => {
    const table = pointsAt([...Array.from({ length: 20 }, (_, item) => item + (item < 12 ? 0 : 5)), 100]);
    expect((await cut(table, "--k 2")).stderr).toMatch(
      /one giant cluster, with 20 of the 21 items.* --min-size 8\./,
    );
    const cured = await cut(table, "--k 2 --min-size 8");
    expect([cured.columns[0][1], cured.stderr]).toEqual([`${"1 ".repeat(12)}${"2 ".repeat(9)}`.trim(), ""]);
  });
});
