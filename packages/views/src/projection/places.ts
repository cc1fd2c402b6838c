import type { MetadataColumn } from "@primlink/core";
import type { Projection } from "./projection.js";

/** Plots places by longitude and latitude. The map's seam goes in the widest band of longitudes with no place. */
export function plotPlaces(latitudes: Float64Array, longitudes: Float64Array): Projection {
  const sorted = longitudes.map(wrapLongitude).sort();
  let west = sorted[0];
  // A seam at the date line is what people expect, so another band has to be much wider to win.
  let widest = Math.max(60, sorted[0] + 360 - sorted[sorted.length - 1]);
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] - sorted[at - 1] > widest) [west, widest] = [sorted[at], sorted[at] - sorted[at - 1]];
  }
  return {
    name: "Map",
    caption: "Places joined by the spanning tree. Coasts and borders are from Natural Earth.",
    x: longitudes.map(wrapLongitude).map((longitude) => (longitude < west ? longitude + 360 : longitude)),
    y: latitudes,
    axes: ["longitude", "latitude"],
    isMap: true,
  };
}

/** The same longitude, from −180 to 180. */
export function wrapLongitude(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}

/** The map of some items whose metadata says where every one of them is. */
export function findPlaces(metadata: readonly MetadataColumn[]): Projection | undefined {
  const degrees = (pattern: RegExp, most: number) =>
    metadata.find(
      ({ name, values }) => pattern.test(name) && values?.every((value) => Math.abs(value) <= most),
    )?.values;
  const [latitudes, longitudes] = [
    degrees(/^lat(itude)?$/i, 90),
    degrees(/^(lon|lng|long|longitude)$/i, 360),
  ];
  return latitudes && longitudes && plotPlaces(latitudes, longitudes);
}
