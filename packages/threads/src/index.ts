export { badPoint } from "./bad-point.js";
export type { Layout } from "./layout.js";
export { hasWebAssembly, type Program } from "./program.js";
export { type Team, withTeam } from "./team.js";
