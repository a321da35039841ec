import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Otherwise each file of the workflow parser warns of its missing source map.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 120_000,
    // Most tests wait for a bundle's process, so the main process needs no core to itself.
    maxWorkers: "100%",
    // The tests start the action hundreds of times. The benchmark doesn't read this file, so it measures cold starts.
    env: { NODE_COMPILE_CACHE: resolve("node_modules/.cache/compiled") },
    // It imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
