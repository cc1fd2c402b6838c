export { maximum, minimum, weightedSum } from "./combine.js";
export { gower } from "./gower.js";
export { precomputed } from "./precomputed.js";
export { field, project } from "./project.js";
export { scale, transform } from "./transform.js";
export { weightColumns } from "./weight-columns.js";
