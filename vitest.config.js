import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Otherwise each file of the workflow parser warns of its missing source map.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    // The main process has little to do once the source is transformed, so it needs no core to itself.
    maxWorkers: "100%",
    // A worker loads the source and GitHub's schema once for all its files. So no test may mock a module.
    isolate: false,
    experimental: { fsModuleCache: true, fsModuleCachePath: resolve("node_modules/.cache/transformed") },
    // For the tests that start a bundle. The benchmark doesn't read this file, so it measures cold starts.
    env: { NODE_COMPILE_CACHE: resolve("node_modules/.cache/compiled") },
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
