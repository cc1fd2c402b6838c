import { defineConfig } from "vite";
import manifest from "./package.json" with { type: "json" };
import { cities } from "./plugins/cities.js";
import { noConnections } from "./plugins/no-connections.js";
import { findPlugins, offer } from "./plugins/offer.js";

// A page gets shared memory, and so threads, only when it is cross-origin isolated.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

const dependencies = Object.keys(manifest.dependencies);
const plugins = findPlugins(dependencies.filter((name) => name.startsWith("primlink-plugin-")));

// The worker uses some packages at once that primlink would load late.
const rolldownOptions = { checks: { ineffectiveDynamicImport: false } };

export default defineConfig({
  base: "./",
  plugins: [cities(), noConnections(), offer(plugins)],
  // A plugin from elsewhere shares the page's primlink, and not one that it has installed.
  resolve: { dedupe: ["primlink", "@primlink/core"] },
  server: { headers },
  preview: { headers },
  worker: { format: "es", plugins: () => [offer(plugins)], rolldownOptions },
  // Left to find the worker's dependencies when it first starts, the server would reload the page.
  optimizeDeps: { entries: ["index.html", "src/worker/worker.ts"] },
  build: {
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1200,
    license: { fileName: "licenses.md" },
  },
});
