import { defaultClientConditions, defineConfig, type Plugin } from "vite";

/** Builds the service worker under a fixed name, with the list of the files that it keeps. */
const serviceWorker: Plugin = {
  name: "service-worker",
  apply: "build",
  enforce: "post",
  buildStart() {
    this.emitFile({ type: "chunk", id: "./src/offline/service-worker.ts", fileName: "sw.js" });
  },
  generateBundle(_options, bundle) {
    const files = Object.keys(bundle).filter((name) => name.startsWith("assets/"));
    const worker = bundle["sw.js"];
    if (worker.type === "chunk")
      worker.code = worker.code.replace("BUILT_FILES", JSON.stringify(files.map((name) => `/${name}`)));
  },
};

export default defineConfig({
  resolve: { conditions: ["@knotwork/source", ...defaultClientConditions] },
  plugins: [serviceWorker],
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
