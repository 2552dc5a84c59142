import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  resolve: { conditions: ["@knotwork/source", ...defaultClientConditions] },
  worker: { format: "es" },
  build: {
    // three.js alone is over the default limit, and only the part page loads it.
    chunkSizeWarningLimit: 1200,
    rolldownOptions: {
      // Libraries mark modules "use client", which means nothing without server rendering.
      onLog: (level, log, report) => log.code !== "MODULE_LEVEL_DIRECTIVE" && report(level, log),
    },
  },
});
