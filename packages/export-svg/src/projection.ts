import { coordinates, type Point, type Pose, round } from "./sheet.js";

export type Layout = "vertical" | "horizontal" | "radial";

/** Where a branch stands along the row of tips, and how much of the row a tip has to itself. */
export interface Place {
  readonly along: number;
  readonly room: number;
}

/**
 * Puts the tree on the page. All else is drawn in two lengths that every layout has, both in pixels:
 * `along` the row of tips, and `rise` from that row towards the root.
 */
export interface Projection {
  readonly layout: Layout;
  /** The length of the row of tips. */
  readonly breadth: number;
  /** The greatest rise. */
  readonly depth: number;
  /** Two opposite corners of a box around the tree, with a margin beyond the tips. */
  corners(margin?: number): readonly [Point, Point];
  point(along: number, rise: number): Point;
  /** The path command that goes on from one place to another at the same rise. */
  across(from: number, to: number, rise: number): string;
  /** How a label stands that starts at this place and points away from the root. */
  outward(along: number): Pose;
}

/** A projection whose row of tips is at least `breadth` long. */
export function project(layout: Layout, breadth: number, leastDepth = 260): Projection {
  if (layout === "radial") return radial(breadth);
  if (layout === "vertical") {
    const depth = Math.min(Math.max(0.4 * breadth, leastDepth), 520);
    return rectangular(layout, breadth, depth, (along, rise) => [along, -rise], {
      angle: -90,
      anchor: "end",
    });
  }
  const depth = Math.min(Math.max(0.6 * breadth, 320), 560);
  return rectangular(layout, breadth, depth, (along, rise) => [-rise, along], { anchor: "start" });
}

function rectangular(
  layout: Layout,
  breadth: number,
  depth: number,
  point: Projection["point"],
  pose: Pose,
): Projection {
  return {
    layout,
    breadth,
    depth,
    corners: (margin = 10) => [point(0, -margin), point(breadth, depth)],
    point,
    across: (_, to, rise) => `L${coordinates(point(to, rise))}`,
    outward: () => pose,
  };
}

/** The tips go clockwise from three o'clock, and leave the rest of the circle to the axis. */
const SWEEP = 2 * Math.PI * (336 / 360);
/** The root stays this far from the centre, so that its branches and the axis labels have room. */
const HUB = 56;

function radial(leastBreadth: number): Projection {
  const rim = Math.max(leastBreadth / SWEEP, 240);
  const point = (along: number, rise: number): Point => [
    (rim - rise) * Math.cos(along / rim),
    (rim - rise) * Math.sin(along / rim),
  ];
  return {
    layout: "radial",
    breadth: rim * SWEEP,
    depth: rim - HUB,
    corners: (margin = 10) => [
      [-rim - margin, -rim - margin],
      [rim + margin, rim + margin],
    ],
    point,
    across(from, to, rise) {
      const radius = round(rim - rise);
      const isLong = Math.abs(to - from) > Math.PI * rim;
      return `A${radius} ${radius} 0 ${+isLong} ${+(to > from)} ${coordinates(point(to, rise))}`;
    },
    outward(along) {
      const angle = ((along / rim) * 180) / Math.PI;
      return angle > 90 && angle < 270 ? { angle: angle - 180, anchor: "end" } : { angle, anchor: "start" };
    },
  };
}

/** The path from one place to another at the same rise. */
export function level({ point, across }: Projection, from: number, to: number, rise: number): string {
  return `M${coordinates(point(from, rise))}${across(from, to, rise)}`;
}
