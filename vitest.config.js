import { defineConfig } from "vitest/config";

const testsOf = (folders) => `${folders}/test/**/*.test.{ts,js}`;

// These replace modules or set V8's flags, so each file gets a process of its own.
const isolated = [
  testsOf("packages/threads"),
  "packages/engine-sweep/test/sketch.test.js",
  "packages/primlink/test/cli/progress.test.js",
];
const slow = ["**/*.slow.test.*"];
const all = [testsOf("{packages,apps,examples}/*")];

// These need only Node. Suites that need more, and the slow ones, are run with those in checks/.
export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: "shared", include: all, exclude: [...isolated, ...slow], isolate: false },
      },
      { extends: true, test: { name: "isolated", include: isolated, exclude: slow } },
    ],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages are loaded by Node itself, as users and worker threads load them.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
