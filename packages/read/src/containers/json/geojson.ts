import type { Cell } from "@primlink/core";
import { badFile } from "../../errors.js";
import { type Fields, isFields, isList, spell } from "../../grid/cell.js";
import { quote } from "../../phrases.js";

/** Whether a value is a feature of GeoJSON (RFC 7946), or a bare point. */
export function isFeature(value: Cell): boolean {
  return isPoint(value) || (isFields(value) && value.type === "Feature" && Object.hasOwn(value, "geometry"));
}

/** Whether features have coordinates in degrees. Older GeoJSON may be projected, and then has points on a plane. */
export function areInDegrees(features: readonly Cell[]): boolean {
  return features.every((feature) => {
    const [longitude, latitude] = positionOf(feature) ?? [0, 0];
    return Math.abs(Number(latitude)) <= 90 && Math.abs(Number(longitude)) <= 360;
  });
}

/** A feature as a plain record of its properties and its place. GeoJSON gives longitude first. */
export function fromFeature(feature: Fields, place: string, isInDegrees: boolean): Fields {
  const coordinates = positionOf(feature);
  if (!coordinates) {
    const shape = isFields(feature.geometry)
      ? `the geometry ${quote(spell(feature.geometry.type))}`
      : "no geometry";
    throw badFile(
      `${place} has ${shape}, but only points can be clustered. Save a point for each, such as its centroid.`,
    );
  }
  return {
    ...(feature.id !== undefined && { id: feature.id }),
    ...(isFields(feature.properties) && feature.properties),
    ...(isInDegrees && { latitude: coordinates[1], longitude: coordinates[0] }),
    "geometry.coordinates": coordinates,
  };
}

function isPoint(value: Cell): value is Fields {
  return isFields(value) && value.type === "Point" && isList(value.coordinates);
}

function positionOf(feature: Cell): readonly Cell[] | undefined {
  const point = [feature, isFields(feature) && feature.geometry].find(isPoint);
  return point?.coordinates as Cell[] | undefined;
}
