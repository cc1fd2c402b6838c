export {
  bridgeComponents,
  chooseEdges,
  countComponents,
  joinComponents,
  largestComponent,
  mergeComponents,
  offerListed,
  offerSearched,
  plantComponents,
  relabelNodes,
  relabelPoints,
  writeEdges,
} from "./boruvka";
export { divideNodes, findLeastCores, findLeastItems } from "./build";
export { confirmGuesses, guessNeighbours, guessOutsiders } from "./guess";
export { countLooks } from "./lengths";
export { findCores, listDenserNeighbours, listNeighbours, rankNeighbours } from "./lists";
