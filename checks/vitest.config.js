import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Each folder is one suite: `pnpm check data/` runs checks/data.
export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: "checks", include: ["*/**/*.test.js"] } },
      // Tests that lie with their package, but take long or need its declarations: `pnpm check .slow.`.
      {
        extends: true,
        root: fileURLToPath(new URL("..", import.meta.url)),
        test: { name: "slow", include: ["packages/*/test/**/*.slow.test.{ts,js}"] },
      },
    ],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
