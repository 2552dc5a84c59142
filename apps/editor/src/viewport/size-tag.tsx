import type { ReactNode } from "react";
import { Vector3 } from "three";
import { useStore } from "zustand";
import { formatNumber } from "../ui/text.ts";
import { useSession } from "../workspace/context.ts";
import { planeMatrix } from "./sketch-binding.ts";
import { screenMatrix } from "./view.ts";

/** The size of the shape being drawn, beside the pointer. */
export function SizeTag(): ReactNode {
  const { sketcher, camera } = useSession();
  const { tool, anchor, cursor, placement } = useStore(sketcher.store);
  const view = useStore(camera.store);
  if (!tool || !anchor || !cursor || !placement) return null;
  const { x, y } = new Vector3(...cursor, 0).applyMatrix4(planeMatrix(placement)).applyMatrix4(screenMatrix(view));
  return (
    <span className="size-tag" style={{ left: x, top: y }}>
      {tool.measure(anchor, cursor).map(formatNumber).join(" × ")} mm
    </span>
  );
}
