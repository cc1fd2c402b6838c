export { deal } from "./deal";
export { enterEdges, keepNearest, keepWithinLimits, sortNearest } from "./nearest";
export { followLeaders, measureClearances, squareToLeaders } from "./points/cells";
export { measureEdges } from "./points/measure";
export { storeStaged } from "./store";
export { sweepTile } from "./tile";
export { tabulateBounds } from "./tree/bounds";
export { growForest, keepContenders, keepForest, startForest } from "./tree/forest";
export { extendOrder, startOrder } from "./tree/order";
