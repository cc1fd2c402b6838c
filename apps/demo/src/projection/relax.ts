import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

/** A spring between two items. */
export interface Spring {
  source: number;
  target: number;
  readonly length: number;
}

const TICKS = 110;

/** Moves points apart where they crowd, while springs hold them to one another. It changes `x` and `y`. */
export function relax(x: Float64Array, y: Float64Array, springs: Spring[]): void {
  const points = Array.from(x, (_, item) => ({ x: x[item], y: y[item] }));
  forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .force(
      "springs",
      forceLink(springs)
        .distance(({ length }) => length)
        .iterations(4),
    )
    .force("repulsion", forceManyBody().strength(-10).theta(1.2))
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.02))
    .tick(TICKS);
  x.set(points.map((point) => point.x));
  y.set(points.map((point) => point.y));
}
