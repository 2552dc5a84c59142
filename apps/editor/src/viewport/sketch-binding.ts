// Joins the sketcher to the viewport: turns the view to its plane, and shows colleagues the gesture in hand.
import type { Placement } from "@knotwork/core";
import type { Vec2 } from "@knotwork/math";
import equal from "fast-deep-equal";
import { Matrix4, type Quaternion, type Vector2, Vector3 } from "three";
import { outlineOf } from "../sketch/plane.ts";
import type { Snapping } from "../sketch/snapping.ts";
import { preferences } from "../ui/preferences.ts";
import type { Session } from "../workspace/session.ts";
import type { Stage } from "./stage.ts";
import { besideForm, gridStep, orientationOf, towardsEye, type View, worldAt } from "./view.ts";

const SNAP_PIXELS = 8;

export function planeMatrix(plane: Placement): Matrix4 {
  return new Matrix4().makeRotationFromQuaternion(orientationOf(plane)).setPosition(...plane.origin);
}

/** The point of a plane that lies under a pixel, in the plane's coordinates. Nothing when it is seen edge on. */
export function pointOnPlane(view: View, pixel: Vector2, plane: Placement): Vec2 | undefined {
  const toPlane = planeMatrix(plane).invert();
  const start = worldAt(view, pixel).applyMatrix4(toPlane);
  const sight = towardsEye(view).transformDirection(toPlane);
  if (Math.abs(sight.z) < 0.01) return undefined;
  const { x, y } = start.addScaledVector(sight, -start.z / sight.z);
  return [x, y];
}

export const snappingOf = (view: View): Snapping => ({
  gridStep: gridStep(view, preferences.getState().unit),
  reach: SNAP_PIXELS * view.scale,
});

/** Returns the way to stop. */
export function bindSketcher(stage: Stage, { workspace, sketcher, camera, presence }: Session): () => void {
  let faced: Placement | undefined;
  let returnTo: Quaternion | undefined;
  const planeNow = (): Placement | undefined => sketcher.open.sketch?.backdrop.placement;

  function face(): void {
    const plane = planeNow();
    const perspective = preferences.getState().perspective && !plane;
    if (perspective !== Boolean(camera.view.perspective)) camera.store.setState({ perspective });
    stage.setSketchPlane(plane);
    if (plane && sketcher.isActive && !equal(plane, faced)) {
      faced = plane;
      returnTo ??= camera.view.orientation;
      camera.glideTo(besideForm({ ...camera.view, orientation: orientationOf(plane) }, camera.bounds));
    } else if (!plane && returnTo) {
      // Seen square on, whatever is made from the sketch next would look just like it.
      camera.glideTo({ ...camera.view, orientation: returnTo });
      faced = returnTo = undefined;
    }
  }

  function share(): void {
    const [plane, before] = [planeNow(), sketcher.open.sketch?.sheet.entities ?? {}];
    const entities = Object.entries(sketcher.store.getState().preview?.sheet.entities ?? {});
    const toWorld = plane ? planeMatrix(plane) : new Matrix4();
    const strokes = entities
      .filter(([id, entity]) => !equal(entity, before[id]))
      .map(([, entity]) => outlineOf(entity).map(([x, y]) => new Vector3(x, y, 0).applyMatrix4(toWorld).toArray()));
    presence.move({ strokes });
  }

  sketcher.open.onScale = (factor) => {
    const { target, scale } = camera.view;
    const origin = new Vector3(...(planeNow()?.origin ?? [0, 0, 0]));
    camera.jumpTo({ target: origin.lerp(target, factor), scale: scale * factor });
  };
  const stops = [workspace.store, sketcher.open.store, preferences].map((store) => store.subscribe(face));
  stops.push(sketcher.store.subscribe(share));
  face();
  return () => {
    for (const stop of stops) stop();
  };
}
