import { LoaderCircle, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";

import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { describeSelection } from "./figures.ts";

const HELP = "Drag to orbit · Shift-drag to pan · Scroll to zoom · F to fit";
/** A quicker rebuild is better not announced: the words would only flicker. */
const SLOW_BUILD_MS = 400;

export function StatusBar(): ReactNode {
  const { tool, anchor, cursor } = useStore(useSession().sketcher.store);
  const phrases = describeSelection(
    useWorkspace((state) => state.selection),
    useKernel((state) => state),
  );

  const prompt = tool ? tool.prompts[anchor ? 1 : 0] : phrases.length === 0 && HELP;
  return (
    <footer className="status-bar">
      {prompt && <span>{prompt}</span>}
      <output aria-label="Selection">{phrases.join(" · ")}</output>
      <span className="spacer" />
      {cursor && (
        <output aria-label="Pointer position" aria-live="off">
          X {cursor[0]} · Y {cursor[1]}
        </output>
      )}
      <BuildStatus />
      <span>mm</span>
    </footer>
  );
}

function BuildStatus(): ReactNode {
  const { kernel } = useSession().workspace;
  const stale = useKernel((state) => state.stale);
  const errors = useKernel((state) => state.errors.length);
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    const timer = stale ? setTimeout(() => setSlow(true), SLOW_BUILD_MS) : undefined;
    return () => clearTimeout(timer);
  }, [stale]);
  if (stale && slow) {
    return (
      <span className="button-row spaced">
        <LoaderCircle className="spinner" /> Building…
        <button type="button" className="text-button" onClick={() => kernel.stop()}>
          Stop
        </button>
      </span>
    );
  }
  if (errors === 0) return null;
  return (
    <span className="button-row spaced fault">
      <TriangleAlert /> {errors === 1 ? "1 error" : `${errors} errors`}
    </span>
  );
}
