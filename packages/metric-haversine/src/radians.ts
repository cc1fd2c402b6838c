import type { Matrix, Remark } from "@primlink/core";

export const IN_RADIANS: Remark = {
  code: "PLACES_IN_RADIANS",
  level: "warning",
  text: "All the places lie within a few degrees of 0° N, 0° E, as they would if they were in radians. They were taken as degrees; if they are radians, multiply them by 180 / π.",
  answers: [],
};

/** π, as it may be once it is rounded up. */
const HALF_TURN = Math.PI + 0.01;

/** Whether places all lie in the patch of ocean that radians span when they are taken for degrees. Whole numbers are degrees. */
export function mayBeRadians({ data, rows }: Matrix): boolean {
  for (let at = 0; at < data.length; at += 2) {
    if (2 * Math.abs(data[at]) > HALF_TURN || data[at + 1] < -HALF_TURN || data[at + 1] > 2 * HALF_TURN)
      return false;
  }
  return rows > 1 && data.some((angle) => angle % 1 !== 0);
}
