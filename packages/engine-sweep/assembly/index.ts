export { tabulateBounds } from "./bounds";
export { deal } from "./deal";
export { chooseForest, keepContenders, keepForest } from "./forest";
export { orderForest } from "./order";
export { storeStaged } from "./store";
export { sweepTile } from "./tile";
