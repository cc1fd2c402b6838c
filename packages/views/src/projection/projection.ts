/** A place in the plane for every item. */
export interface Projection {
  readonly name: string;
  /** What the reader of the picture should know about it. */
  readonly caption: string;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The titles of the axes, where their numbers mean something. */
  readonly axes?: readonly [string, string];
  /** Whether x and y are longitude and latitude. Longitudes may run past 180, to keep a region in one piece. */
  readonly isMap?: boolean;
  /** Each item's node, where the picture is of the spanning tree alone. Items at distance 0 share one. */
  readonly nodes?: Int32Array;
}
