import { cluster } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { exporterSuite } from "@primlink/testing";
import { csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { edges } from "../src/index.js";

const readLabels = (text) => csvParse(text).flatMap(({ from, to }) => [from, to]);
for (const { name, run } of exporterSuite(edges({ guard: false }), { readLabels })) test(name, run);

test("edges come in Prim's order, with both ends quoted and guarded", async () => {
  const tree = await cluster([2, 10, 9], { metric: euclidean(), labels: ["x,y", "c", "@b"] });
  expect([...edges().write(tree)].join("")).toBe(`from,to,height\n"x,y",'@b,7\n'@b,c,1\n`);
});
