export {
  chooseEdges,
  joinComponents,
  largestComponent,
  listNeighbours,
  offerListed,
  offerSearched,
  plantComponents,
  relabelNodes,
  relabelPoints,
} from "./boruvka";
export { divideNodes } from "./build";
