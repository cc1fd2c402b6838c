export { type Assignment, type AssignOptions, assign } from "./assign.js";
