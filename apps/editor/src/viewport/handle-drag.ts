// The value that a handle takes as the pointer moves.
import { Plane, type Vector2, Vector3 } from "three";
import { type Handle, tipOf } from "../forms/handles.ts";
import { roundTo } from "../ui/quantities.ts";
import { screenMatrix, sightLine, towardsEye, type View, worldAt } from "./view.ts";

/** An arrow that is foreshortened to less than this share of its length can't be dragged sensibly. */
const LEAST_SHOWN = 0.1;

/** A length follows its arrow. A point moves in whichever of the world's three planes faces the eye most. */
export function draggedValue(handle: Handle, view: View, drag: Vector2, step: number): number | number[] {
  const tip = tipOf(handle);
  const from = tip.clone().applyMatrix4(screenMatrix(view));
  if (handle.direction) {
    const { x, y } = tip
      .clone()
      .addScaledVector(handle.direction, view.scale)
      .applyMatrix4(screenMatrix(view))
      .sub(from);
    if (Math.hypot(x, y) < LEAST_SHOWN) return handle.value;
    return roundTo(handle.value + (view.scale * (drag.x * x + drag.y * y)) / (x * x + y * y), step);
  }
  const facing = towardsEye(view).toArray().map(Math.abs);
  const still = facing.indexOf(Math.max(...facing));
  const plane = new Plane().setFromNormalAndCoplanarPoint(new Vector3().setComponent(still, 1), tip);
  const sight = sightLine({ ...view, section: undefined }, worldAt(view, drag.clone().add(from)), 0);
  const reached = sight.at(-plane.distanceToPoint(sight.origin) / plane.normal.dot(sight.direction), new Vector3());
  return reached.toArray().map((value, axis) => (axis === still ? tip.getComponent(axis) : roundTo(value, step)));
}
