import { type FloorGeometry, floorAt, type PointsGeometry } from "@primlink/core";
import { pick } from "./sample.js";

/** The neighbours, by rank, whose distances are compared. Each is four times the one before. */
const RANKS = [2, 8, 32];
/** The most gaps that a sample may take, since it holds up the event loop. */
const MOST_GAPS = 1e7;
const [FEWEST_PROBES, MOST_PROBES] = [8, 32];
/** In so few dimensions a tree is the best way, however many of them the points fill. */
const FEW = 5;
/** A search sees nearly every point in this many dimensions, so a rough figure above it will do. */
const HOPELESS = 24;

/** How some points lie. */
export interface Cloud {
  /** How many dimensions they fill. */
  readonly filled: number;
  /** About how far a point's fourth nearest is; 0 if that is not known. */
  readonly spacing: number;
}

/**
 * Judges points from a sample. In m dimensions it takes 4^(1/m) times the radius
 * to reach four times the neighbours. Small clusters look thin at one scale, so the greater of two counts.
 */
export function surveyCloud(size: number, points: PointsGeometry | FloorGeometry): Cloud {
  const { dimensions } = points;
  const probes = Math.min(MOST_PROBES, Math.floor(size / 128));
  if (dimensions <= FEW || probes < FEWEST_PROBES) return { filled: dimensions, spacing: 0 };
  const glance = dimensions > HOPELESS ? estimate(size, points, FEWEST_PROBES) : undefined;
  return glance && glance.filled > HOPELESS ? glance : estimate(size, points, probes);
}

function estimate(size: number, points: PointsGeometry | FloorGeometry, probes: number): Cloud {
  const { dimensions } = points;
  const nearest = measureProbes(size, points, probes).filter((squares) => squares.length === RANKS.at(-1));
  // Hardly any distinct points, or squares out of range: there is nothing to judge by.
  if (nearest.length < probes / 2) return { filled: dimensions, spacing: 0 };
  const estimates = RANKS.slice(1).map((rank, scale) => {
    const growths = nearest.map((squares) => Math.log(squares[rank - 1] / squares[RANKS[scale] - 1]) / 2);
    return Math.log(4) / median(growths);
  });
  const filled = Math.min(Math.max(...estimates), dimensions);
  const second = Math.sqrt(median(nearest.map((squares) => squares[1])));
  return { filled, spacing: second * ((2 * countSampled(size, points)) / size) ** (1 / filled) };
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** A floor takes far longer to find in JavaScript than a square does. */
function countSampled(size: number, { kind, dimensions }: PointsGeometry | FloorGeometry): number {
  const gapsPerPair = kind === "floor" ? 300 + 4 * dimensions : dimensions;
  return 256 + Math.min(size / 64, MOST_GAPS / (MOST_PROBES * gapsPerPair));
}

/** For each of some points, the least squared distances, other than 0, to a sample of the rest. */
function measureProbes(size: number, points: PointsGeometry | FloorGeometry, probes: number): number[][] {
  const { dimensions, writePoint } = points;
  const floor = points.kind === "floor" ? points.floor : undefined;
  const coordinates = new Float64Array((probes + 1) * dimensions);
  const gaps = new Float64Array(dimensions);
  for (let probe = 0; probe < probes; probe++)
    writePoint(pick(probe, size), coordinates, (probe + 1) * dimensions);
  const kept = RANKS[RANKS.length - 1];
  const nearest = Array.from({ length: probes }, (): number[] => []);
  const count = countSampled(size, points);
  for (let index = 0; index < count; index++) {
    writePoint(pick(probes + index, size), coordinates, 0);
    for (let probe = 0; probe < probes; probe++) {
      let square = 0;
      for (let axis = 0, at = (probe + 1) * dimensions; axis < dimensions; axis++, at++) {
        gaps[axis] = coordinates[axis] - coordinates[at];
        square += gaps[axis] * gaps[axis];
      }
      if (floor) square = floorAt(floor, gaps) ** 2;
      const squares = nearest[probe];
      if (square === 0 || square >= (squares[kept - 1] ?? Infinity)) continue;
      let place = Math.min(squares.length, kept - 1);
      for (; place > 0 && squares[place - 1] > square; place--) squares[place] = squares[place - 1];
      squares[place] = square;
    }
  }
  return nearest;
}
