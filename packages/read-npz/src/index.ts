import { definePlugin } from "@primlink/core";
import { npz } from "./npz.js";

export { npz };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/read-npz", readers: [npz] });
