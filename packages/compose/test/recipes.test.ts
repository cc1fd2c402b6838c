import { fromRecipe, modulesOf, portableRecipe } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { expect, test } from "vitest";
import plugin, {
  field,
  fields,
  gower,
  maximum,
  minimum,
  project,
  transform,
  weightColumns,
  weightedSum,
} from "../src/index.js";
import { bind, records } from "./records.js";

const remake = (recipe) =>
  fromRecipe(JSON.parse(JSON.stringify(portableRecipe(recipe))), ({ name }) =>
    [euclidean, ...plugin.metrics].find(({ definition }) => definition.name === name),
  );
const height = field("height", euclidean());
const mixed = gower({ girth: "numeric", species: { type: "categorical", weight: 2 } });
const whole = weightedSum([
  [0.5, maximum(height, mixed)],
  [2, minimum(fields(["position", "height"], weightColumns([1, 2, 3], euclidean())), height)],
]);
const firstRow = ({ distance }, count) => Array.from({ length: count }, (_, item) => distance(0, item));

test("a composition of named parts is made again from JSON", () => {
  const remade = remake(whole.recipe);
  expect([remade.name, remade.recipe]).toEqual([whole.name, whole.recipe]);
  expect(firstRow(bind(remade, records), 30)).toEqual(firstRow(bind(whole, records), 30));
  expect(modulesOf(whole.recipe)).toHaveLength(2);
});

test("once bound, its recipe gives the same distances on a part of the items", () => {
  const bound = bind(maximum(mixed, mixed), records);
  const few = records.slice(0, 4);
  expect(firstRow(bind(remake(bound.recipe), few), 4)).toEqual(firstRow(bound, 4));
  expect(firstRow(bind(mixed, few), 4)).not.toEqual(firstRow(bound, 4));
});

test("one that holds a function has no recipe", () => {
  const holders = [maximum(height, () => 0), transform(Math.sqrt, mixed), project((record) => record, mixed)];
  expect(holders.flatMap((metric) => [metric.recipe, bind(metric, records).recipe])).toEqual(
    Array(6).fill(undefined),
  );
});

test("a part that is not known is named", () => {
  expect(() => remake({ name: "compose:sum", options: {}, parts: [{ name: "mine", options: {} }] })).toThrow(
    expect.objectContaining({ code: "UNKNOWN_METRIC", message: 'There is no metric named "mine".' }),
  );
});
