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
  writeEdges,
} from "./boruvka";
export { divideNodes } from "./build";
