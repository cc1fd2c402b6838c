import { titleOfCut } from "@primlink/core";
import { genie } from "@primlink/cut-genie";
import { hdbscanCut } from "@primlink/cut-hdbscan";
import { expect, test } from "vitest";
import { cutTitled } from "../../src/cut/methods.js";

test.each([
  hdbscanCut({ minSize: 15 }),
  hdbscanCut({ allowSingle: true, selection: "leaf", minSize: 5, epsilon: 0.25, maxSize: 90 }),
  genie({ k: 6, threshold: 0.1 }),
])("finds $name with $options by its title", (cut) => {
  expect(cutTitled(titleOfCut(cut))).toMatchObject({ name: cut.name, options: cut.options });
});

test.each(["height_7", "other_k_3", "genie_k_many", "genie_k_3_depth_2"])("has no cut for %s", (title) => {
  expect(cutTitled(title)).toBeUndefined();
});
