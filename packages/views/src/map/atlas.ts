import { geoEquirectangular, geoPath } from "d3-geo";
import { feature, mesh } from "topojson-client";

/** The countries of the world as TopoJSON, in the form of the world-atlas package. */
export interface Atlas {
  readonly objects: { readonly land: object; readonly countries: object };
}

/** Outlines whose coordinates are longitude and latitude, in degrees. */
export interface Outlines {
  readonly land: Path2D;
  readonly borders: Path2D;
}

/** Traces an atlas. The shapes that cross the date line are cut there. */
export function outlinesOf(atlas: Atlas): Outlines {
  const topology = atlas as unknown as Parameters<typeof mesh>[0];
  const degrees = geoEquirectangular()
    .scale(180 / Math.PI)
    .translate([0, 0])
    .reflectY(true)
    .precision(0);
  const trace = geoPath(degrees);
  const { land, countries } = topology.objects;
  return {
    land: new Path2D(trace(feature(topology, land)) ?? ""),
    borders: new Path2D(trace(mesh(topology, countries as never, (a, b) => a !== b)) ?? ""),
  };
}
