export { joinComponents, offerEdges, plantComponents } from "./boruvka";
export { copyInOrder, extendOrder, linkFollowers, listHolders, placeLists } from "./lists";
export { findPartners } from "./partners";
export { survey } from "./survey";
