export { default, ml } from "./ml.js";
export type { MlOptions } from "./options.js";
