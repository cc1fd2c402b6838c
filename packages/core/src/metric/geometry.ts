import type { Edges } from "../graph/edges.js";
import type { FloorGeometry } from "./floor.js";
import type { Matrix } from "./items.js";
import type { NameOtherThan } from "./name-other-than.js";

/** A geometry that gives each pair a gap, in its own units, which ranks the pairs as the distance does. */
interface Gapped {
  /** The distance at a gap, up to rounding; `Number` if it is the gap. Floors and ceilings need it. */
  readonly heightAt?: (gap: number) => number;
}

/** "I never fall as the Euclidean distance between these points rises, and depend on nothing else." */
export interface PointsGeometry extends Gapped {
  readonly kind: "points";
  readonly dimensions: number;
  /** Writes an item's finite coordinates into `target`, from `offset` on. Engines keep only the copy they need. */
  readonly writePoint: (item: number, target: Float64Array, offset: number) => void;
}

/** "I never fall as the count of columns where two rows of codes differ rises, and depend on nothing else." */
export interface CodesGeometry extends Gapped {
  readonly kind: "codes";
  /** A row per item. Smaller codes are faster. */
  readonly codes: Matrix<Uint8Array | Uint16Array | Uint32Array>;
  /** Whether code 0 means "missing", and so differs from nothing. */
  readonly zeroIsMissing: boolean;
}

/** The same as `CodesGeometry`, for bits packed 32 to a word. */
export interface BitsGeometry extends Gapped {
  readonly kind: "bits";
  readonly words: Matrix<Uint32Array>;
}

/** "I never fall as the Jaccard distance between these sets rises." A set is a row of bits, 32 to a word. */
export interface SetsGeometry extends Gapped {
  readonly kind: "sets";
  readonly words: Matrix<Uint32Array>;
}

/** "I am the height of these edges, and Infinity for every other pair." */
export interface GraphGeometry {
  readonly kind: "graph";
  readonly edges: Edges;
}

/**
 * A kind that a metric and an engine agree on, and that core hands from one to the other. With `heightAt` it says "I
 * never fall as this kind's gap rises, and depend on nothing else", and so outlasts a rising function of the distance.
 */
export interface CustomGeometry extends Gapped {
  readonly kind: NameOtherThan<KnownGeometry["kind"]>;
  /** The gap between two items. Given this, core tries `heightAt` before an engine relies on it. */
  readonly gapOf?: (i: number, j: number) => number;
}

/** What a dissimilarity may declare about itself. Engines look at this, never at a metric's name. */
export type Geometry = KnownGeometry | CustomGeometry;

type KnownGeometry =
  PointsGeometry | CodesGeometry | BitsGeometry | SetsGeometry | FloorGeometry | GraphGeometry;
