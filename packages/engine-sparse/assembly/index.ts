export { markOwners, markStrangers } from "./components";
export { placePostings, post, rankRows, sortLists } from "./postings";
export { search } from "./search";
