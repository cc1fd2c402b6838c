import { definePlugin } from "primlink";
import { timeWarping } from "./time-warping.js";

export { timeWarping };
export default definePlugin({ name: "time-warping", metrics: [timeWarping] });
