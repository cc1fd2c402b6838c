import { exporterSuite } from "@primlink/testing";
import { hierarchy } from "d3-hierarchy";
import { describe, expect, test } from "vitest";
import plugin, { json } from "../src/index.js";

const labelsIn = {
  flat: (document) => document.labels,
  hclust: (document) => document.labels,
  nested: (document) => Array.from(hierarchy(document).leaves(), (leaf) => leaf.data.name),
};

describe.each(Object.keys(labelsIn))("the %s form", (form) => {
  const readLabels = (text) => labelsIn[form](JSON.parse(text));
  for (const { name, run } of exporterSuite(json({ form }), { readLabels })) test(name, run);
});

test("the plugin lists the exporter", () => {
  expect(plugin.exporters).toEqual([json]);
});

test("an unknown form is refused", () => {
  expect(() => json({ form: "tree" })).toThrow(/one of flat, nested, hclust/);
});
