export type { MlOptions } from "./options.js";
export { default, ml } from "./ml.js";
