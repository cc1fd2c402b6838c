export { GUARD_OPTION as GUARD, toCsvField } from "@primlink/core";

/** Whether to guard text. */
export interface Guard {
  readonly guard?: boolean;
}
