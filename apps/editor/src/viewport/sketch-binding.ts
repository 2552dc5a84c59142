// Shows the sketcher in the viewport: turns the view to its plane, and draws the shape in progress.
import type { Placement } from "@knotwork/core";
import equal from "fast-deep-equal";
import { Matrix4, type Quaternion, type Vector2, Vector3 } from "three";
import type { Point2 } from "../sketch/shapes.ts";
import type { Snapping } from "../sketch/sketcher.ts";
import type { Session } from "../workspace/session.ts";
import { DATUM_COLOR, polyline } from "./objects.ts";
import type { Stage } from "./stage.ts";
import { gridStep, orientationOf, towardsEye, type View, worldAt } from "./view.ts";

const SNAP_PIXELS = 9;
const CURSOR_PIXELS = 9;

export function planeMatrix(plane: Placement): Matrix4 {
  return new Matrix4().makeRotationFromQuaternion(orientationOf(plane)).setPosition(...plane.origin);
}

/** The point of a plane that lies under a pixel, in the plane's coordinates. Nothing when it is seen edge on. */
export function pointOnPlane(view: View, pixel: Vector2, plane: Placement): Point2 | undefined {
  const toPlane = planeMatrix(plane).invert();
  const start = worldAt(view, pixel).applyMatrix4(toPlane);
  const sight = towardsEye(view).transformDirection(toPlane);
  if (Math.abs(sight.z) < 0.01) return undefined;
  const { x, y } = start.addScaledVector(sight, -start.z / sight.z);
  return [x, y];
}

export const snappingOf = (view: View): Snapping => ({ gridStep: gridStep(view), reach: SNAP_PIXELS * view.scale });

/** Returns the way to stop. */
export function bindSketcher(stage: Stage, { sketcher, camera }: Session): () => void {
  let faced: Placement | undefined;
  let returnTo: Quaternion | undefined;

  return sketcher.store.subscribe(({ placement, tool, anchor, cursor }) => {
    stage.setSketchPlane(placement);
    if (tool && placement && !equal(placement, faced)) {
      faced = placement;
      returnTo ??= camera.view.orientation;
      camera.glideTo({ ...camera.view, orientation: orientationOf(placement) });
    } else if (!placement && returnTo) {
      // Seen square on, whatever is made from the sketch next would look just like it.
      camera.glideTo({ ...camera.view, orientation: returnTo });
      faced = returnTo = undefined;
    }

    if (!tool || !placement || !cursor) return stage.setLayer("drawing", []);
    const toWorld = planeMatrix(placement);
    const line = (points: readonly Point2[], width?: number) =>
      polyline(
        points.flatMap(([x, y]) => new Vector3(x, y, 0).applyMatrix4(toWorld).toArray()),
        DATUM_COLOR,
        width,
      );
    // A very short fat line is a dot.
    const dot = line([cursor, [cursor[0] + camera.view.scale / 10, cursor[1]]], CURSOR_PIXELS);
    stage.setLayer("drawing", anchor ? [dot, line(tool.outline(anchor, cursor))] : [dot]);
  });
}
