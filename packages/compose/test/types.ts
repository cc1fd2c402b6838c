// Compiled, never run, by types.slow.test.ts. Each @ts-expect-error fails the compilation if its line is accepted.
import { cluster, type Metric } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { hamming } from "@primlink/metric-hamming";
import {
  field,
  gower,
  maximum,
  minimum,
  precomputed,
  project,
  scale,
  transform,
  weightColumns,
  weightedSum,
} from "../src/index.js";

interface Tree {
  position: [number, number];
  height: number;
  species: string;
  planted: Date;
  girth?: number;
}

declare const trees: Tree[];
declare const words: string[];
declare function onTrees(metric: Metric<Tree>): void;
const lengthGap = (a: string, b: string) => Math.abs(a.length - b.length);

const position = field("position", euclidean());
const species = field("species", lengthGap);
const misspelt = field("hieght", euclidean());

cluster(trees, { metric: position });
cluster(trees, { metric: field("species", hamming()) });
cluster([{ tree: trees[0] }], { metric: field("tree", position) });
// @ts-expect-error: no such field
cluster(trees, { metric: misspelt });
// @ts-expect-error: no such field, written in place
cluster(trees, { metric: field("hieght", euclidean()) });
// @ts-expect-error: a date is no vector
cluster(trees, { metric: field("planted", euclidean()) });
// @ts-expect-error: a number is no string
cluster(trees, { metric: field("height", lengthGap) });
// @ts-expect-error: the field may be absent
cluster(trees, { metric: field("girth", euclidean()) });
// @ts-expect-error: records are not strings
cluster(trees, { metric: lengthGap });
// @ts-expect-error: strings are not records
cluster(words, { metric: position });

cluster(trees, { metric: project((tree) => [tree.height, tree.planted.getTime()], euclidean()) });
onTrees(project((tree) => tree.species, lengthGap));
// @ts-expect-error: no such field
onTrees(project((tree) => tree.hieght, euclidean()));
// @ts-expect-error: the projection gives what the metric does not take
project((tree: Tree) => tree.planted, euclidean());

const sum = weightedSum([
  [1, position],
  [2, species],
]);
cluster(trees, { metric: sum });
cluster(trees, { metric: maximum(sum, minimum(species, field("height", euclidean()))) });
cluster(trees, {
  metric: weightedSum([
    [1, position],
    [2, project((tree) => tree.height, euclidean())],
  ]),
});
onTrees(maximum(position, (a, b) => Math.abs(a.height - b.height)));
// @ts-expect-error: the records lack the second term's field
cluster([{ position: [1, 2] }], { metric: sum });
cluster(trees, {
  // @ts-expect-error: one term has no such field
  metric: weightedSum([
    [1, position],
    [2, misspelt],
  ]),
});
// @ts-expect-error: one part has no such field
cluster(trees, { metric: maximum(position, misspelt) });
// @ts-expect-error: one part takes strings
cluster(trees, { metric: minimum(position, lengthGap) });
// @ts-expect-error: the weight comes first
weightedSum([[position, 1]]);

cluster(trees, { metric: scale(2, transform(Math.sqrt, position)) });
cluster(trees, { metric: field("position", weightColumns([1, 2], euclidean())) });
// @ts-expect-error: scaling keeps the item type
cluster(words, { metric: scale(2, position) });
// @ts-expect-error: so does a transform
cluster(trees, { metric: transform(Math.sqrt, lengthGap) });
// @ts-expect-error: columns hold numbers
weightColumns([1, 2], lengthGap);

cluster(trees, { metric: field("species", precomputed([1], ["oak", "elm"])) });
// @ts-expect-error: without keys the items are row numbers
cluster(trees, { metric: field("species", precomputed([1])) });

cluster(trees, {
  metric: gower({ height: "numeric", planted: "numeric", species: { type: "categorical", weight: 2 } }),
});
cluster(trees, { metric: gower<Tree>({ girth: "numeric", species: "categorical" }) });
// @ts-expect-error: no such field
cluster(trees, { metric: gower({ height: "numeric", speceis: "categorical" }) });
// @ts-expect-error: text is not numeric
cluster(trees, { metric: gower({ species: "numeric" }) });
// @ts-expect-error: a pair is no category
gower<Tree>({ position: "categorical" });
// @ts-expect-error: no such field of the named type
gower<Tree>({ girth: "numeric", speceis: "categorical" });
// @ts-expect-error: no such type of field
gower({ height: "ordinal" });
