// A view, and the moves that a pointer makes on it. The world's z is up.
import type { Placement, Point } from "@knotwork/core";
import { type Box3, Matrix4, type Plane, Quaternion, Ray, Vector2, Vector3 } from "three";
import { MILLIMETRES, type Unit } from "../ui/quantities.ts";

export interface View {
  /** The point at the middle of the viewport. */
  readonly target: Vector3;
  /** Turns the screen's axes (x right, y up, z towards the eye) into the world's. */
  readonly orientation: Quaternion;
  /** Millimetres per pixel, at the target. */
  readonly scale: number;
  /** Of the viewport, in pixels. */
  readonly size: Vector2;
  readonly perspective?: boolean;
  /** Only what is on its positive side is shown. */
  readonly section?: Plane;
}

const UP = new Vector3(0, 0, 1);
const RADIANS_PER_PIXEL = 0.007;
/** From a micron per hundred pixels to the kernel's whole range in one viewport. */
const SCALES = { least: 1e-5, most: 1e4 };
/** The share of the viewport that a fitted part takes. The sides are left for the form and the view cube. */
const FIT_SHARE = { x: 0.6, y: 0.85 };

/** In perspective, the eye is this many heights of the viewport from the target. */
const FOCAL_LENGTH = 2;

export function orientationOf({ normal, xAxis }: Pick<Placement, "normal" | "xAxis">): Quaternion {
  const [back, right] = [normal, xAxis].map((axis) => new Vector3(...axis).normalize());
  return new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(right, back.clone().cross(right), back));
}

const standard = (title: string, normal: Point, xAxis: Point) => ({
  title,
  orientation: orientationOf({ normal, xAxis }),
});

export const FACE_VIEWS = [
  standard("Front", [0, -1, 0], [1, 0, 0]),
  standard("Back", [0, 1, 0], [-1, 0, 0]),
  standard("Left", [-1, 0, 0], [0, -1, 0]),
  standard("Right", [1, 0, 0], [0, 1, 0]),
  standard("Top", [0, 0, 1], [1, 0, 0]),
  standard("Bottom", [0, 0, -1], [1, 0, 0]),
];
export const ISOMETRIC = standard("Isometric", [1, -1, 1], [1, 1, 0]);
/** A little off isometric, where the near and far edges of a box would cover each other. */
export const TRIMETRIC = standard("Trimetric", [3, -5, 3.6], [5, 3, 0]);
export const STANDARD_VIEWS = [...FACE_VIEWS, ISOMETRIC, TRIMETRIC];

const clampScale = (scale: number): number => Math.min(Math.max(scale, SCALES.least), SCALES.most);

/** From the target. */
export const eyeDistance = ({ perspective, size, scale }: View): number =>
  perspective ? FOCAL_LENGTH * size.y * scale : Infinity;

function toEye(view: View, from: Vector3): Vector3 {
  const back = UP.clone().applyQuaternion(view.orientation);
  return view.perspective ? back.multiplyScalar(eyeDistance(view)).add(view.target).sub(from) : back;
}

export const towardsEye = (view: View, from = view.target): Vector3 => toEye(view, from).normalize();

/** Takes world points to pixels from the viewport's top left; z grows towards the eye. */
export function screenMatrix(view: View): Matrix4 {
  const { target, orientation, scale, size } = view;
  const toWorld = new Matrix4().compose(target, orientation, new Vector3(scale, -scale, scale));
  const foreshorten = new Matrix4();
  foreshorten.elements[11] = -scale / eyeDistance(view);
  return new Matrix4()
    .makeTranslation(size.x / 2, size.y / 2, 0)
    .multiply(foreshorten)
    .multiply(toWorld.invert());
}

/** The point under a pixel, at the target's depth. */
export function worldAt(view: View, pixel: Vector2): Vector3 {
  return new Vector3(pixel.x, pixel.y, 0).applyMatrix4(screenMatrix(view).invert());
}

/** The line of sight through a point, from `distance` in front of it, or from the eye or the section if nearer. */
export function sightLine(view: View, point: Vector3, distance: number): Ray {
  const back = towardsEye(view, point);
  const reach = view.perspective ? Math.min(distance, toEye(view, point).length()) : distance;
  const ray = new Ray(point.clone().addScaledVector(back, reach), back.negate());
  const cutAway = view.section && view.section.distanceToPoint(ray.origin) < 0;
  return ray.recast((cutAway && view.section && ray.distanceToPlane(view.section)) || 0);
}

export function panned(view: View, drag: Vector2): View {
  return { ...view, target: worldAt(view, view.size.clone().divideScalar(2).sub(drag)) };
}

/** The point under `pixel` stays there. */
export function zoomed(view: View, pixel: Vector2, factor: number): View {
  const scale = clampScale(view.scale * factor);
  return { ...view, scale, target: worldAt(view, pixel).lerp(view.target, scale / view.scale) };
}

/** Turns like a turntable; `pivot` keeps its place on the screen. */
export function orbited(view: View, drag: Vector2, pivot: Vector3): View {
  const right = new Vector3(1, 0, 0).applyQuaternion(view.orientation);
  const turn = new Quaternion()
    .setFromAxisAngle(UP, -drag.x * RADIANS_PER_PIXEL)
    .multiply(new Quaternion().setFromAxisAngle(right, -drag.y * RADIANS_PER_PIXEL));
  const target = view.target.clone().sub(pivot).applyQuaternion(turn).add(pivot);
  return { ...view, target, orientation: turn.multiply(view.orientation).normalize() };
}

export function fitted(view: View, bounds: Box3): View {
  if (bounds.isEmpty()) return view;
  const { x, y } = bounds
    .clone()
    .applyMatrix4(screenMatrix({ ...view, perspective: false }))
    .getSize(new Vector3());
  const share = Math.max(x / view.size.x / FIT_SHARE.x, y / view.size.y / FIT_SHARE.y);
  const scale = share > 0 ? clampScale(view.scale * share) : view.scale;
  return { ...view, target: bounds.getCenter(new Vector3()), scale };
}

/** What an open form covers at the left of the viewport, and the view cube at the right. */
const FORM_PIXELS = 350;
const CUBE_PIXELS = 110;

/** Moved, and zoomed out if need be, to bring `bounds` out from under a form. A close-up is left as it is. */
export function besideForm(view: View, bounds: Box3): View {
  const onScreen = (seen: View): Box3 => bounds.clone().applyMatrix4(screenMatrix({ ...seen, perspective: false }));
  const room = view.size.x - FORM_PIXELS - CUBE_PIXELS;
  const width = onScreen(view).getSize(new Vector3()).x;
  if (bounds.isEmpty() || width > view.size.x || room < FORM_PIXELS) return view;
  const small = { ...view, scale: view.scale * Math.max(1, width / room) };
  const { min, max } = onScreen(small);
  return panned(small, new Vector2(Math.max(FORM_PIXELS - min.x, Math.min(FORM_PIXELS + room - max.x, 0)), 0));
}

export function between(from: View, to: View, fraction: number): Omit<View, "size"> {
  return {
    target: from.target.clone().lerp(to.target, fraction),
    orientation: from.orientation.clone().slerp(to.orientation, fraction),
    scale: from.scale * (to.scale / from.scale) ** fraction,
  };
}

export function startingView(): View {
  return { target: new Vector3(), orientation: TRIMETRIC.orientation, scale: 0.2, size: new Vector2(1, 1) };
}

const LEAST_GRID_PIXELS = 9;

/** The grid's spacing, which drawing snaps to: 1, 5, 10, 50… of the unit, or their tenths. In millimetres. */
export function gridStep({ scale }: View, unit: Unit): number {
  const least = (scale * LEAST_GRID_PIXELS) / MILLIMETRES[unit];
  const decade = 10 ** Math.ceil(Math.log10(least));
  return MILLIMETRES[unit] * (decade / 2 >= least ? decade / 2 : decade);
}
