import type { Dissimilarity } from "@primlink/core";
import type { Projection } from "@primlink/views/layouts";
import { extent, max, mean, range } from "d3-array";
import { EigenvalueDecomposition } from "ml-matrix";

/**
 * Classical scaling from landmarks (de Silva and Tenenbaum): it lays out a sample, then places every item
 * by its distances to the sample. It needs only distances, so it serves every metric; for Euclidean ones it
 * gives the sample's principal components. There is no answer if some distance is infinite.
 */
export function scaleClassically(
  { size, distance }: Dissimilarity,
  order: Int32Array,
): Projection | undefined {
  // Evenly spaced along Prim's order, the landmarks meet each cluster in proportion to its size.
  const count = Math.min(size, size > 20_000 ? 24 : 80);
  const landmarks = range(count).map((index) => order[Math.floor(((index + 0.5) * size) / count)]);
  const between = (a: number, b: number) => (a === b ? 0 : distance(a, b));
  const unit = max(landmarks, (landmark) => between(landmark, landmarks[0])) || 1;
  const squaresFrom = (item: number) => landmarks.map((landmark) => (between(item, landmark) / unit) ** 2);

  const squares = landmarks.map(squaresFrom);
  if (!squares.flat().every(Number.isFinite)) return undefined;
  const means = squares.map((row) => mean(row) ?? 0);
  const grandMean = mean(means) ?? 0;
  const products = squares.map((row, i) =>
    row.map((square, j) => (means[i] + means[j] - grandMean - square) / 2),
  );
  const [across, up] = leadingAxes(products);

  const x = new Float64Array(size);
  const y = new Float64Array(size);
  for (let item = 0; item < size; item++) {
    for (const [index, square] of squaresFrom(item).entries()) {
      x[item] += (across[index] * (means[index] - square) * unit) / 2;
      y[item] += (up[index] * (means[index] - square) * unit) / 2;
    }
    if (!Number.isFinite(x[item] + y[item])) return undefined;
  }
  const caption = "Flattened by classical scaling: items that look close may not be.";
  return { name: "Projection", caption, x: orient(x), y: orient(y) };
}

/** An axis has no direction of its own. With its longer tail forward, it stays put when the tree is built again. */
function orient(values: Float64Array): Float64Array {
  const [middle = 0, least = 0, most = 0] = [mean(values), ...extent(values)];
  return most - middle < middle - least ? values.map((value) => -value) : values;
}

/** The two leading eigenvectors, each over the root of its eigenvalue; zeros where the data has no such extent. */
function leadingAxes(products: number[][]): number[][] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(products, {
    assumeSymmetric: true,
  });
  return [products.length - 1, products.length - 2].map((index) => {
    const value = realEigenvalues[index];
    if (!(value > 1e-9)) return products.map(() => 0);
    return eigenvectorMatrix.getColumn(index).map((entry) => entry / Math.sqrt(value));
  });
}
