export type { Fold, Result } from "./fold.js";
export { ForestFold, joinPieces } from "./forest-fold.js";
export { NeighbourFold, needsOrder } from "./neighbour-fold.js";
export { type Block, itemsOf, lengthOf, Plan, type Shape } from "./plan.js";
export { type Shortlists, scanBlocks } from "./shortlists.js";
