import { defineConfig } from "vitest/config";

// Each folder is one suite: `pnpm check data/` runs checks/data.
export default defineConfig({
  test: {
    include: ["*/**/*.test.js"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
