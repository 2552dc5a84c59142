import { defaultClientConditions, defineConfig } from "vite";

export default defineConfig({
  resolve: { conditions: ["@knotwork/source", ...defaultClientConditions] },
  worker: { format: "es" },
  // three.js alone is over the default limit, and only the part page loads it.
  build: { chunkSizeWarningLimit: 1200, assetsInlineLimit: 0 },
});
