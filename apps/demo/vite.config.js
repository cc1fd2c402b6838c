import { defineConfig } from "vite";
import { cities } from "./plugins/cities.js";
import { noConnections } from "./plugins/no-connections.js";

// A page gets shared memory, and so threads, only when it is cross-origin isolated.
const headers = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

export default defineConfig({
  base: "./",
  plugins: [cities(), noConnections()],
  server: { headers },
  preview: { headers },
  worker: { format: "es" },
  // Left to find the worker's dependencies when it first starts, the server would reload the page.
  optimizeDeps: { entries: ["index.html", "src/worker/worker.ts"] },
  build: {
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1200,
    license: { fileName: "licenses.md" },
  },
});
