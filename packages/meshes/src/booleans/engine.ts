// Manifold (https://github.com/elalish/manifold), whose WebAssembly loads on demand.
import { KnotworkError } from "@knotwork/core/errors";
import type { ManifoldToplevel } from "manifold-3d";

let engine: ManifoldToplevel | undefined;
let loading: Promise<void> | undefined;

/** Await this once before `combineMeshes`. */
export function loadMeshBooleans(): Promise<void> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(): Promise<void> {
  const loaded = await (await import("manifold-3d")).default();
  loaded.setup();
  engine = loaded;
}

export function loadedEngine(): ManifoldToplevel {
  if (engine) return engine;
  throw new KnotworkError("not-loaded", "Mesh booleans aren't loaded. Await loadMeshBooleans(), or use buildAsync.");
}
