import { definePlugin } from "@primlink/core";
import { bullmq } from "./bullmq.js";

export { bullmq };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/engine-bullmq", engines: [bullmq] });
