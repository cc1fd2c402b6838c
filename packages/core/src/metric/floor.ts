/** A function of the gaps between two points, axis by axis, that never falls as a gap grows. It is plain data, but for `rising`. */
export type Floor =
  /** The p-norm of the gaps on `count` axes from `first`; p may be Infinity. */
  | { readonly op: "norm"; readonly first: number; readonly count: number; readonly p: number }
  /** 1 where the gap on an axis is above 0. */
  | { readonly op: "differs"; readonly axis: number }
  | { readonly op: "scale"; readonly factor: number; readonly of: Floor }
  | { readonly op: "sum" | "max" | "min"; readonly of: readonly Floor[] }
  | { readonly op: "rising"; readonly apply: (value: number) => number; readonly of: Floor };

/** "I am at least this floor of the gaps between these points." */
export interface FloorGeometry {
  readonly kind: "floor";
  readonly dimensions: number;
  /** Writes an item's coordinates into `target`, from `offset` on. NaN is missing, and its gap to anything is 0. */
  readonly writePoint: (item: number, target: Float64Array, offset: number) => void;
  readonly floor: Floor;
  /** Whether the floor is the distance, up to rounding. */
  readonly isExact?: boolean;
}
