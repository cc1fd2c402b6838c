export { joinComponents, offerEdges, plantComponents } from "./boruvka";
export { clearTable, copyInOrder, extendOrder, linkFollowers, listHolders, placeLists } from "./lists";
export { findPartners } from "./partners";
export { survey } from "./survey";
