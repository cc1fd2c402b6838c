import type { Floor } from "@primlink/core";

/** Whether a floor, or any floor inside it, passes a test. */
export function hasPart(floor: Floor, test: (part: Floor) => boolean): boolean {
  return test(floor) || ("of" in floor && [floor.of].flat().some((part) => hasPart(part, test)));
}
