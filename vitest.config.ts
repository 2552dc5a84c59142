import { defineConfig } from "vitest/config";

export default defineConfig({
  ssr: { resolve: { conditions: ["@knotwork/source"] } },
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts"],
    testTimeout: 120_000,
    // The packages keep no state between calls, so test files can share their loaded and optimised code.
    isolate: false,
    maxWorkers: "100%",
    // Vite's module runner slows cross-module arithmetic several times over; only coverage needs it.
    experimental: { viteModuleRunner: process.argv.includes("--coverage"), nodeLoader: false },
    execArgv: ["--import", new URL("./scripts/ts.mjs", import.meta.url).href, "--conditions=@knotwork/source"],
  },
});
