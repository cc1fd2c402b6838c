import { definePlugin } from "@primlink/core";
import { byParts } from "./by-parts.js";

export { byParts };

export default definePlugin({ name: "@primlink/engine-minimum", engines: [byParts] });
