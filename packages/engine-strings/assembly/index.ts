export { findHub, fold, joinHeight, offerEdge, survey } from "./forest";
export { lastHeight, offerNeighbour } from "./lists";
export { indexShelf, listPowers } from "./pieces";
export { measurePivot } from "./pivots";
export { sign } from "./pool";
export { search } from "./search";
