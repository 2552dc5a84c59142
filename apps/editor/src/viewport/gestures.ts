// Turns pointer events into camera moves, hovers and clicks.
import { Vector2, Vector3 } from "three";
import type { Camera } from "./camera.ts";
import { orbited, panned, zoomed } from "./view.ts";

export interface PointerTarget {
  hover(pixel: Vector2 | undefined): void;
  click(pixel: Vector2, extend: boolean): void;
  /** Whether a drag with the main button draws, rather than orbits. */
  isDrawing(): boolean;
}

const MAIN_BUTTON = 0;
const MIDDLE_BUTTON = 1;
/** A hand moves a little during a click. */
const DRAG_PIXELS = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const PIXELS_PER_WHEEL_LINE = 33;

interface Press {
  readonly start: Vector2;
  readonly drag: "orbit" | "pan" | "draw";
  last: Vector2;
  moved: boolean;
}

export function listenToPointer(
  element: HTMLElement,
  camera: Camera,
  target: PointerTarget,
  signal: AbortSignal,
): void {
  let press: Press | undefined;
  const pixelOf = (event: MouseEvent): Vector2 => {
    const { left, top } = element.getBoundingClientRect();
    return new Vector2(event.clientX - left, event.clientY - top);
  };
  const on = <Type extends keyof HTMLElementEventMap>(type: Type, listen: (event: HTMLElementEventMap[Type]) => void) =>
    element.addEventListener(type, listen, { signal, passive: false });

  on("pointerdown", (event) => {
    const pans = event.button === MIDDLE_BUTTON || event.shiftKey || event.ctrlKey || event.metaKey;
    const draws = event.button === MAIN_BUTTON && target.isDrawing();
    const start = pixelOf(event);
    press = { start, last: start, moved: false, drag: pans ? "pan" : draws ? "draw" : "orbit" };
    element.setPointerCapture(event.pointerId);
    if (press.drag === "draw") target.click(start, false);
  });

  on("pointermove", (event) => {
    const pixel = pixelOf(event);
    if (press) press.moved ||= pixel.distanceTo(press.start) > DRAG_PIXELS;
    if (!press?.moved || press.drag === "draw") return target.hover(pixel);
    const drag = pixel.clone().sub(press.last);
    press.last = pixel;
    target.hover(undefined);
    const pivot = camera.bounds.getCenter(new Vector3());
    camera.jumpTo(press.drag === "pan" ? panned(camera.view, drag) : orbited(camera.view, drag, pivot));
  });

  on("pointerup", (event) => {
    // A drawing drag ends as a second click would; any other press is a click only if it stayed put.
    const clicks = press?.drag === "draw" ? press.moved : press && !press.moved && event.button === MAIN_BUTTON;
    press = undefined;
    if (clicks) target.click(pixelOf(event), event.shiftKey || event.ctrlKey || event.metaKey);
  });

  on("pointercancel", () => {
    press = undefined;
  });
  on("pointerleave", () => target.hover(undefined));
  on("contextmenu", (event) => event.preventDefault());

  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    camera.jumpTo(zoomed(camera.view, pixelOf(event), Math.exp(pixels * ZOOM_PER_WHEEL_PIXEL)));
  });
}
