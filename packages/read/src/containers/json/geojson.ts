import type { Cell } from "@primlink/core";
import { badFile } from "../../errors.js";
import { type Fields, isFields, isList, spell } from "../../grid/cell.js";
import { quote } from "../../phrases.js";

/** Whether a value is a feature of GeoJSON (RFC 7946), or a bare point. */
export function isFeature(value: Cell): boolean {
  return (
    positionOf(value) !== undefined ||
    (isFields(value) && value.type === "Feature" && Object.hasOwn(value, "geometry"))
  );
}

/** Whether features have coordinates in degrees. Older GeoJSON may be projected, and then has points on a plane. */
export function areInDegrees(features: readonly Cell[]): boolean {
  return features.every((feature) => {
    const [longitude, latitude] = positionOf(feature) ?? [0, 0];
    return Math.abs(Number(latitude)) <= 90 && Math.abs(Number(longitude)) <= 360;
  });
}

/** A feature as a plain record of its properties and its place. GeoJSON gives longitude first. */
export function fromFeature(
  feature: Fields,
  place: string,
  isInDegrees: boolean,
  mayLackPlace = false,
): Fields {
  const { geometry } = feature;
  const coordinates = positionOf(feature);
  const isEmpty = !isFields(geometry) || (isList(geometry.coordinates) && geometry.coordinates.length === 0);
  if (!coordinates && !isEmpty)
    throw badFile(
      `${place} has the geometry ${quote(spell(geometry.type))}, but only single points can be clustered. Save a point for each, such as its centroid.`,
    );
  if (!coordinates && !mayLackPlace)
    throw badFile(
      `${place} has no geometry. Give it a point, or pass \`dropIncomplete\` to leave out such features.`,
    );
  return {
    ...(feature.id !== undefined && { id: feature.id }),
    ...(isFields(feature.properties) && feature.properties),
    ...(isInDegrees && { latitude: coordinates?.[1], longitude: coordinates?.[0] }),
    "geometry.coordinates": coordinates,
  };
}

/** The coordinates of a point or of a MultiPoint of one, bare or in a feature. */
export function positionOf(feature: Cell): readonly Cell[] | undefined {
  const shape = isFields(feature) && feature.type === "Feature" ? feature.geometry : feature;
  if (!isFields(shape) || !isList(shape.coordinates)) return undefined;
  const { type, coordinates } = shape;
  const position =
    type === "MultiPoint" && coordinates.length === 1 ? coordinates[0] : type === "Point" && coordinates;
  return isList(position) && position.length > 1 ? (position as Cell[]) : undefined;
}
