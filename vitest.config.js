import { defineConfig } from "vitest/config";

// These need only Node. Suites that need more are run by the scripts that .ci/run names.
export default defineConfig({
  test: {
    include: ["{packages,apps,examples}/*/test/**/*.test.{ts,js}"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages are loaded by Node itself, as users and worker threads load them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
