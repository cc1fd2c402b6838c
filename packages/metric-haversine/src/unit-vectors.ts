import { type DescribeItem, type Matrix, PrimlinkError } from "@primlink/core";

const RADIANS = Math.PI / 180;

/** Places as points on the unit sphere, three numbers each. Two names for one place give the very same point. */
export function toUnitVectors({ data, rows, columns }: Matrix, describe: DescribeItem): Float64Array {
  if (rows > 0 && columns !== 2) {
    const message = `A place is a latitude and a longitude, but ${describe(0)} has ${columns} ${columns === 1 ? "value" : "values"}.`;
    throw new PrimlinkError("BAD_ITEMS", message, { items: [0] });
  }
  const vectors = new Float64Array(3 * rows);
  for (let row = 0; row < rows; row++) {
    const latitude = data[2 * row];
    const longitude = data[2 * row + 1];
    if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360)
      throw offTheMap(latitude, longitude, row, describe);
    // cos 90° rounds to 6e-17, which would spread a pole over a tiny circle.
    const fromAxis = Math.abs(latitude) === 90 ? 0 : Math.cos(latitude * RADIANS);
    const east = wrap(longitude) * RADIANS;
    vectors[3 * row] = fromAxis * Math.cos(east);
    vectors[3 * row + 1] = fromAxis * Math.sin(east);
    vectors[3 * row + 2] = Math.sin(latitude * RADIANS);
  }
  return vectors;
}

function wrap(longitude: number): number {
  if (longitude > 180) return longitude - 360;
  return longitude <= -180 ? longitude + 360 : longitude;
}

function offTheMap(latitude: number, longitude: number, row: number, describe: DescribeItem): PrimlinkError {
  const message =
    Math.abs(latitude) > 90
      ? `The latitude of ${describe(row)} is ${latitude}, outside −90 to 90. Give degrees, latitude first.`
      : `The longitude of ${describe(row)} is ${longitude}, outside −360 to 360. Give degrees.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [row] });
}
