import type { MetadataColumn } from "@primlink/core";
import { countOf } from "../numerals.js";
import type { Projection } from "./projection.js";

/** Plots places by longitude and latitude. The map's seam goes in the widest band of longitudes with no place. */
export function plotPlaces(latitudes: Float64Array, longitudes: Float64Array): Projection {
  const wrapped = longitudes.map((longitude, item) =>
    Number.isNaN(latitudes[item]) ? NaN : wrapLongitude(longitude),
  );
  const sorted = wrapped.filter(Number.isFinite).sort();
  let west = sorted[0];
  // A seam at the date line is what people expect, so another band has to be much wider to win.
  let widest = Math.max(60, sorted[0] + 360 - sorted[sorted.length - 1]);
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] - sorted[at - 1] > widest) [west, widest] = [sorted[at], sorted[at] - sorted[at - 1]];
  }
  const lacking = wrapped.length - sorted.length;
  const lack = lacking > 0 ? ` Left out for lack of a place: ${countOf(lacking, "item")}.` : "";
  return {
    name: "Map",
    caption: `Places joined by the spanning tree, on a map from Natural Earth.${lack}`,
    x: wrapped.map((longitude) => (longitude < west ? longitude + 360 : longitude)),
    y: latitudes,
    axes: ["longitude", "latitude"],
    isMap: true,
  };
}

/** The same longitude, from −180 to 180. */
export function wrapLongitude(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}

/** Of some columns' names, that of the latitude and that of the longitude, if there is one of each. */
export function namePlaces(names: readonly string[]): [latitude: string, longitude: string] | undefined {
  const [latitudes, longitudes] = ["lat|latitude", "lon|lng|long|longitude"].map((words) =>
    names.filter((name) => new RegExp(`(^|[^a-z]|decimal)(${words})([^a-z]|$)`, "i").test(name)),
  );
  return latitudes.length === 1 && longitudes.length === 1 ? [latitudes[0], longitudes[0]] : undefined;
}

/** Some layouts, and a map if the metadata has places. It comes first if the metric measured them. */
export function withMap(
  projections: readonly Projection[],
  metadata: readonly MetadataColumn[],
  metric = "",
): readonly Projection[] {
  const map = projections.some(({ isMap }) => isMap) ? undefined : findPlaces(metadata);
  if (!map) return projections;
  return metric.includes("haversine") ? [map, ...projections] : [...projections, map];
}

/** The map of some items, if their metadata has a latitude and a longitude in degrees. */
function findPlaces(metadata: readonly MetadataColumn[]): Projection | undefined {
  const [latitudes, longitudes] = (namePlaces(metadata.map(({ name }) => name)) ?? []).map(
    (wanted) => metadata.find(({ name }) => name === wanted)?.values,
  );
  const areDegrees = (values: Float64Array, most: number) => !values.some((value) => Math.abs(value) > most);
  if (!latitudes || !longitudes || !areDegrees(latitudes, 90) || !areDegrees(longitudes, 360))
    return undefined;
  return plotPlaces(latitudes, longitudes);
}
