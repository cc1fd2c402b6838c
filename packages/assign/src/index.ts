export { type Assignment, assign } from "./assign.js";
export type { Placement } from "./inherit.js";
export type { AssignOptions } from "./options.js";
