export { loadPlugins } from "./load.js";
export { resolvePlugin } from "./resolve.js";
