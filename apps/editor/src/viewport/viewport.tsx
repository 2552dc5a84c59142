import { type ReactNode, type Ref, useEffect, useRef, useState } from "react";
import type { Box2 } from "three";
import { useStore } from "zustand";
import { bindAnalysis } from "../analysis/binding.ts";
import { CommentPins } from "../comments/comment-pins.tsx";
import { SketchLayer } from "../sketch/sketch-layer.tsx";
import { useKernel, useSession } from "../workspace/context.ts";
import type { Session } from "../workspace/session.ts";
import { FaultPins } from "./fault-pins.tsx";
import { listenToPointer } from "./gestures.ts";
import { Handles } from "./handle-layer.tsx";
import { NameTags } from "./name-tags.tsx";
import { pointerTarget } from "./pointer-target.ts";
import { Pointers } from "./pointers.tsx";
import { bindScene } from "./scene-binding.ts";
import { bindSketcher } from "./sketch-binding.ts";
import { Stage } from "./stage.ts";
import { screenMatrix } from "./view.ts";
import { ViewControls } from "./view-controls.tsx";

/** Returns the way to take it down. */
function mount(canvas: HTMLCanvasElement, session: Session, showBox: (box: Box2 | undefined) => void): () => void {
  const stage = new Stage(canvas, session.camera);
  const resize = (): void => session.camera.resize(canvas.clientWidth, canvas.clientHeight);
  const observer = new ResizeObserver(resize);
  const listeners = new AbortController();
  // So that a program that drives the page can aim at a point of the part.
  const untell = session.camera.store.subscribe((view) => {
    canvas.dataset.projection = screenMatrix(view).elements.join();
  });
  resize();
  observer.observe(canvas);
  listenToPointer(canvas, session.camera, pointerTarget(session, showBox), listeners.signal);
  const unbinds = [untell, bindScene(stage, session), bindSketcher(stage, session), bindAnalysis(stage, session)];
  return () => {
    for (const unbind of unbinds) unbind();
    listeners.abort();
    observer.disconnect();
    stage.dispose();
  };
}

/** Apart from the overlays, which a rebuild's start and end should not redraw. */
function Canvas({ ref }: { ref: Ref<HTMLCanvasElement> }): ReactNode {
  const drawing = useStore(useSession().sketcher.store, ({ tool }) => tool !== undefined);
  const stale = useKernel((state) => state.stale);
  return <canvas ref={ref} role="img" aria-label="3D view" aria-busy={stale} data-drawing={drawing} />;
}

export function Viewport(): ReactNode {
  const session = useSession();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [box, showBox] = useState<Box2>();
  const [unavailable, setUnavailable] = useState(false);
  useEffect(() => {
    try {
      return canvas.current ? mount(canvas.current, session, showBox) : undefined;
    } catch (error) {
      reportError(error);
      setUnavailable(true);
    }
  }, [session]);
  if (unavailable)
    return <p className="message-page">The 3D view needs WebGL 2. Turn on graphics acceleration in your browser.</p>;
  return (
    <>
      <div className="viewport">
        <Canvas ref={canvas} />
        <SketchLayer />
        <Handles />
        <FaultPins />
        <CommentPins />
        <NameTags />
        <Pointers />
        {box && (
          <div
            className="selection-box"
            style={{ left: box.min.x, top: box.min.y, width: box.max.x - box.min.x, height: box.max.y - box.min.y }}
          />
        )}
      </div>
      <ViewControls />
    </>
  );
}
