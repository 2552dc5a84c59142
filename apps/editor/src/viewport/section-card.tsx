import { ArrowLeftRight } from "lucide-react";
import type { ReactNode } from "react";
import { Plane, Vector3 } from "three";
import { useStore } from "zustand";
import { Card } from "../ui/card.tsx";
import { IconButton } from "../ui/icon-button.tsx";
import { useUnit } from "../ui/preferences.ts";
import { formatSize } from "../ui/quantities.ts";
import { useSession } from "../workspace/context.ts";
import { sectionAcross, travelOf } from "./section-plane.ts";

const SLIDER_STEPS = 200;

export function SectionCard(): ReactNode {
  const session = useSession();
  const { camera } = session;
  const plane = useStore(camera.store, (view) => view.section);
  const unit = useUnit();
  if (!plane) return null;
  const cut = (section: Plane | undefined): void => camera.store.setState({ section });
  const [least, most] = travelOf(plane, camera.bounds);
  const sense = Math.sign(plane.normal.x + plane.normal.y + plane.normal.z) || 1;
  return (
    <Card title="Section view" onClose={() => cut(undefined)}>
      <div className="button-row spaced">
        {["X", "Y", "Z"].map((name, axis) => (
          <button
            key={name}
            type="button"
            className="icon-button"
            aria-label={`Cut across ${name}`}
            aria-pressed={Math.abs(plane.normal.getComponent(axis)) === 1}
            onClick={() => cut(sectionAcross(new Vector3().setComponent(axis, 1), session))}
          >
            {name}
          </button>
        ))}
        <IconButton icon={ArrowLeftRight} label="Keep the other side" onClick={() => cut(plane.clone().negate())} />
        <span className="spacer" />
        <output className="figure">{formatSize(-sense * plane.constant, unit)}</output>
      </div>
      <input
        type="range"
        aria-label="Depth of the section"
        min={least}
        max={most}
        step={(most - least) / SLIDER_STEPS}
        value={plane.constant}
        onChange={({ target }) => cut(new Plane(plane.normal, target.valueAsNumber))}
      />
    </Card>
  );
}
