export { createFolder, fold } from "./fold.js";
export { createWordFinder } from "./words.js";
