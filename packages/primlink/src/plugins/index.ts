export { loadPlugins } from "./load.js";
