import type { Binding } from "./bind-items.js";
import { type Dendrogram, RangeDendrogram } from "./dendrogram/dendrogram.js";
import { badEngine, type MeasuredTree } from "./engine/spanning-tree.js";
import { heapPrim } from "./graph/heap-prim.js";
import { portableRecipe } from "./metric/recipe.js";

/** The last step of `cluster`: a spanning tree in Prim's order, which is the dendrogram. A forest joins at Infinity. */
export function orderTree({ problem, labels, start, minSamples }: Binding, edges: MeasuredTree): Dendrogram {
  const { dissimilarity, source, maxHeight } = problem;
  const { size, recipe = source?.metric.recipe } = dissimilarity;
  const { engine, cores } = edges;
  const primOrder = heapPrim(size, edges, start);
  if (primOrder.pieces + edges.from.length !== size) throw badEngine(engine, size);
  const underCeiling = (core: number) => (core > (maxHeight ?? Infinity) ? Infinity : core);
  return new RangeDendrogram({
    ...primOrder,
    labels,
    metric: source?.metric.name,
    recipe: recipe && portableRecipe(recipe),
    engine,
    minSamples,
    cores: minSamples === 1 ? new Float64Array(size) : cores?.map(underCeiling),
    maxHeight,
  });
}
