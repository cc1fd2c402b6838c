import { type DescribeItem, PrimlinkError } from "@primlink/core";

/** The error for a geometry that writes a coordinate which is not finite. No kernel can take one. */
export function badPoint(item: number, describe: DescribeItem): PrimlinkError {
  const message = `The metric gave ${describe(item)} a coordinate that is not finite. Rescale the values, or use the prim engine.`;
  return new PrimlinkError("BAD_VALUE", message, { items: [item] });
}
