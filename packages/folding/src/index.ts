export { createFolder, fold } from "./fold.js";
