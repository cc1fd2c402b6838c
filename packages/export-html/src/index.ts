import { definePlugin } from "@primlink/core";
import { type HtmlOptions, html, toHtml } from "./html.js";

export { type HtmlOptions, html, toHtml };
/** This package as a plugin. */
export default definePlugin({ name: "@primlink/export-html", exporters: [html] });
