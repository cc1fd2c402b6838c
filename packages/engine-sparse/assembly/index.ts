export { markOwners, markStrangers } from "./components";
export { countPostings, placePostings, post, sortLists } from "./postings";
export { rankRows } from "./rows";
export { search } from "./search";
