import { definePlugin } from "primlink";
import { editDistance } from "./edit-distance.js";
import { graphviz } from "./graphviz.js";

export { editDistance, graphviz };
export default definePlugin({
  name: "primlink-plugin-edit-distance",
  metrics: [editDistance],
  exporters: [graphviz],
});
