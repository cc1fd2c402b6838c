export { maximum, minimum, weightedSum } from "./combine.js";
export { fields } from "./fields.js";
export { gower } from "./gower.js";
export { default } from "./plugin.js";
export { precomputed } from "./precomputed.js";
export { field, project } from "./project.js";
export { scale } from "./scale.js";
export { transform } from "./transform.js";
export { weightColumns } from "./weight-columns.js";
