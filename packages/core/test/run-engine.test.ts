import { expect, it } from "vitest";
import { PrimlinkError } from "../src/index.js";
import { treeOf } from "./inputs.js";
import { refusal } from "./refusal.js";

const failing = (name: string, cost: number, code: string) => ({
  name,
  cost: () => cost,
  async run(_, { checkpoint }) {
    await checkpoint(0.4, "working");
    throw new PrimlinkError(code, `No room for ${name}.`);
  },
});

it("runs the next cheapest engine when one declines, and says why", async () => {
  const engines = [failing("second", 1e-12, "TOO_LARGE"), failing("first", 0, "CANNOT_RUN")];
  const reports = [];
  const tree = await treeOf([0, 1, 3], { engines, onProgress: (progress) => reports.push(progress) });
  expect([tree.engine, ...tree.heights]).toEqual(["prim", 0, 1, 2]);
  expect(reports.filter(({ note }) => note?.includes("declined"))).toEqual([
    { fraction: 0.4, engine: "second", note: "The first engine declined. No room for first." },
    { fraction: 0.4, engine: "prim", note: "The second engine declined. No room for second." },
  ]);
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted());
});

it("fails with the cause when a named engine declines", () =>
  expect(treeOf([0, 1], { engine: failing("named", 0, "CANNOT_RUN") })).rejects.toEqual(
    refusal("CANNOT_RUN", "No room for named"),
  ));

it("does not hide any other error", () =>
  expect(treeOf([0, 1], { engines: [failing("broken", 0, "BAD_VALUE")] })).rejects.toEqual(
    refusal("BAD_VALUE"),
  ));
