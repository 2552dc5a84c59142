import { LoaderCircle, Settings2, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Activity } from "../kernel/protocol.ts";
import { Menu } from "../ui/menu.tsx";
import { preferences } from "../ui/preferences.ts";
import { MILLIMETRES } from "../ui/quantities.ts";
import { preferenceCommands } from "../workspace/commands.ts";
import { useKernel, useSession, useWorkspace } from "../workspace/context.ts";
import { describeSelection } from "./figures.ts";

const HELP = "Drag to orbit · Ctrl-drag to pan · Shift-drag to select · Scroll to zoom · F to fit";
const SKETCH_HELP = "Click to select, then choose a constraint · Drag what is blue · Right-drag to orbit";
/** A quicker rebuild is better not announced: the words would only flicker. */
const SLOW_BUILD_MS = 400;

export function StatusBar(): ReactNode {
  const { tool, clicks, cursor } = useStore(useSession().sketcher.store);
  const sketching = useWorkspace(({ draft }) => draft?.live !== undefined);
  const chosen = useStore(preferences);
  const [x, y] = cursor?.point.map((value) => Number((value / MILLIMETRES[chosen.unit]).toFixed(4))) ?? [];
  const selection = useWorkspace((state) => state.selection);
  const description = useKernel((state) => describeSelection(selection, state, chosen.unit).join(" · "));

  const prompt = tool
    ? (tool.prompts[clicks.length] ?? tool.prompts.at(-1))
    : description === "" && (sketching ? SKETCH_HELP : HELP);
  return (
    <footer className="status-bar">
      {prompt && <span>{prompt}</span>}
      <output aria-label="Selection">{description}</output>
      <span className="spacer" />
      {cursor && (
        <output aria-label="Pointer position" aria-live="off">
          X {x} · Y {y}
        </output>
      )}
      <BuildStatus />
      <Menu entries={preferenceCommands(chosen)} align="end">
        <button
          type="button"
          className="button-row spaced"
          aria-label="Preferences"
          title="Units, theme and projection"
        >
          {chosen.unit} <Settings2 />
        </button>
      </Menu>
    </footer>
  );
}

function BuildStatus(): ReactNode {
  const { kernel } = useSession().workspace;
  const stale = useKernel((state) => state.stale);
  const errors = useKernel((state) => state.errors.length);
  const features = useWorkspace((state) => state.part.features);
  const [slow, setSlow] = useState<Activity>();
  useEffect(() => {
    setSlow(undefined);
    const timer = setInterval(
      () => setSlow(stale || kernel.activity?.stage === "answer" ? kernel.activity : undefined),
      SLOW_BUILD_MS,
    );
    return () => clearInterval(timer);
  }, [stale, kernel]);
  if (slow) {
    const at = slow.stage === "build" ? features.findIndex(({ id }) => id === slow.id) : -1;
    return (
      <span className="button-row spaced">
        <LoaderCircle className="spinner" />{" "}
        {at < 0 ? "Working…" : `Building ${features[at].name ?? slow.id}, ${at + 1} of ${features.length}…`}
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
