export { type HeightScale, isSquashed, scaleHeights } from "./height-scale.js";
export { type Bar, layOutBars } from "./icicle.js";
export { CATEGORIES, PALETTE, RAMP } from "./palette.js";
export { callCluster, countOf, formatCount } from "./words.js";
