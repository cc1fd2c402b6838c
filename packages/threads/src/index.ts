export type { Layout } from "./layout.js";
export { hasWebAssembly, type Program } from "./program.js";
export { type Assignment, type ShareOptions, type Team, withTeam } from "./team.js";
