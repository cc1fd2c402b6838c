import { definePlugin } from "@primlink/core";
import { type SvgOptions, svg, toSvg } from "./svg.js";

export { type SvgOptions, svg, toSvg };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-svg", exporters: [svg] });
