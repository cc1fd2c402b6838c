import { range } from "d3-array";
import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Piece, Places } from "./fan-out.js";

const TICKS = 110;

/** Moves nodes apart where they crowd, while their edges hold them to one another. */
export function relax({ anchors, lengths, radii }: Piece, { x, y }: Places): Places {
  const points = radii.map((radius, node) => ({ radius, x: x[node], y: y[node] }));
  const springs = range(1, points.length).map((node) => ({ source: anchors[node], target: node }));
  forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / TICKS))
    .force(
      "springs",
      forceLink(springs)
        .distance((_, spring) => lengths[spring + 1])
        .iterations(4),
    )
    .force("repulsion", forceManyBody().strength(-24).theta(1.2))
    .force(
      "collision",
      forceCollide<(typeof points)[number]>(({ radius }) => radius + 1),
    )
    .force("x", forceX().strength(0.01))
    .force("y", forceY().strength(0.01))
    .tick(TICKS);
  return { x: Float64Array.from(points, ({ x }) => x), y: Float64Array.from(points, ({ y }) => y) };
}
