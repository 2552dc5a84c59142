import { Axis3d, Maximize, Slice } from "lucide-react";
import type { ReactNode } from "react";
import { Matrix4, type Quaternion } from "three";
import { useStore } from "zustand";
import { AnalysisMenu } from "../analysis/analysis-card.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { Menu } from "../ui/menu.tsx";
import { standardViews } from "../workspace/commands.ts";
import { useSession } from "../workspace/context.ts";
import { toggleSection } from "./section-plane.ts";
import { FACE_VIEWS } from "./view.ts";

/** CSS counts y downwards. */
function cssRotation(rotation: Quaternion): string {
  const flip = new Matrix4().makeScale(1, -1, 1);
  const { elements } = new Matrix4().makeRotationFromQuaternion(rotation).premultiply(flip).multiply(flip);
  return `matrix3d(${elements.map((element) => element.toFixed(6)).join()})`;
}

export function ViewControls(): ReactNode {
  const session = useSession();
  const { camera } = session;
  const toEye = useStore(camera.store, (view) => view.orientation)
    .clone()
    .invert();
  const sectioned = useStore(camera.store, (view) => view.section !== undefined);
  return (
    <div className="view-controls">
      <div className="view-cube">
        {FACE_VIEWS.map(({ title, orientation }) => (
          <button
            key={title}
            type="button"
            tabIndex={-1}
            style={{ transform: `${cssRotation(toEye.clone().multiply(orientation))} translateZ(var(--half-cube))` }}
            onClick={() => camera.fit(orientation)}
          >
            {title}
          </button>
        ))}
      </div>
      <div className="view-buttons">
        <IconButton icon={Maximize} label="Fit" shortcut="F" onClick={() => camera.fit()} />
        <Menu entries={standardViews(session)} align="end">
          <IconButton icon={Axis3d} label="Standard views" />
        </Menu>
        <IconButton
          icon={Slice}
          label="Section view"
          shortcut="X"
          aria-pressed={sectioned}
          onClick={() => toggleSection(session)}
        />
        <AnalysisMenu />
      </div>
    </div>
  );
}
