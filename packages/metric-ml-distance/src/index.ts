export type { MlOptions } from "./define.js";
export { default, ml } from "./ml.js";
