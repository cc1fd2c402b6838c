export { badPoint } from "./bad-point.js";
export type { Layout } from "./layout.js";
export { countWorkers, enlist, type Hold, prepareWorker } from "./pool/pool.js";
export type { Desk, Task } from "./pool/task.js";
export { hasWebAssembly, type Program } from "./program.js";
export { tabulateRising } from "./tabulate-rising.js";
export { type Team, withTeam } from "./team.js";
export { unprunedShare } from "./unpruned-share.js";
